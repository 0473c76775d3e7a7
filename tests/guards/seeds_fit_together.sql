-- A gap between the seeds that would drop or double rows with no error. Each seed's own rules are tested beside it.

{{ config(tags=['seeds_only']) }}

with series as (
    select * from {{ ref('series') }}
),

regions as (
    select distinct region from {{ ref('country_regions') }}
),

-- A series needs a window for every weekday at first, and again whenever one has ended.
turns as (
    select {{ undated() }} as day
    union distinct
    select valid_to + 1 as day from {{ ref('series_windows') }}
    where valid_to < {{ end_of_time() }}
),

full_weeks as (
    select windows.series
    from {{ ref('series_windows') }} as windows
    inner join turns on {{ listed_on('windows', 'turns.day') }}
    where windows.min_lead_days <= windows.max_lead_days
    group by windows.series, turns.day
    having count(distinct windows.weekday) = 7
),

windows as (
    select series from full_weeks
    group by series
    having count(*) = (select count(*) from turns)
)

select concat(series, ' has no row in volume_thresholds') as fault
from series
anti join {{ ref('volume_thresholds') }} using (series)

union all

select concat(series, ' lacks a spot window for some weekday') as fault
from series
anti join windows using (series)
where region_a is not null

union all

select concat(series.series, ' names a region that no country is in') as fault
from series
left join regions as regions_a on series.region_a = regions_a.region
left join regions as regions_b on series.region_b = regions_b.region
where coalesce(series.region_a, series.region_b) is not null and (regions_a.region is null or regions_b.region is null)

union all

-- A flight key has 15 bits for an airport, and a set of regions is a 32-bit integer.
select 'airports has more than 15,191 codes that are not three letters' as fault
from {{ ref('stg_airports') }}
having max(airport_id) > 32767

union all

select 'country_regions has more than 31 regions' as fault
from regions
having count(*) > 31

union all

select 'bank_holidays skips a year' as fault
from {{ ref('bank_holidays') }}
having count(distinct year(holiday_date)) <= year(max(holiday_date)) - year(min(holiday_date))
