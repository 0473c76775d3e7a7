-- One row per day, and era that can use its offers. An era is a run of flight dates over which the same data is
-- withheld (§6.2); there is just one if none ever was. Medians are taken for each era apart, so that a data event
-- cannot move a day before its effective date.

with withheld as (
    select * from {{ ref('stg_withheld_data') }}
),

starts as (
    select {{ undated() }} as era_start
    union distinct
    select first_flight_date as era_start from withheld
    union distinct
    select last_flight_date + 1 as era_start from withheld
    where last_flight_date < {{ end_of_time() }}
),

eras as (
    select
        era_start,
        coalesce(lead(era_start) over (order by era_start) - 1, {{ end_of_time() }}) as era_end
    from starts
),

search_dates as (
    select distinct date as search_date from {{ ref('fx_rates') }}
),

-- A local date is within a day of the UTC date.
longest_lead as (
    select max(max_lead_days) + 1 as days from {{ ref('spot_windows') }}
)

select
    search_dates.search_date,
    eras.era_start,
    eras.era_end
from search_dates
cross join longest_lead
inner join eras
    on search_dates.search_date + longest_lead.days >= eras.era_start and search_dates.search_date - 1 <= eras.era_end
