-- One row per search date and selection of its offers that needs medians of its own.
-- The indices need economy (§3.2). A market may add a cabin, or a cabin and some carriers (ours).
-- An era is a run of flight dates over which the same data is withheld (§6.2); there is just one if none ever was.
-- Each era is taken apart, so that a data event cannot move a day before its effective date.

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

wanted as (
    select 'economy' as cabin, '' as carriers
    union distinct
    select cabin, '' as carriers from {{ ref('stg_markets') }}
    union distinct
    select cabin, carriers from {{ ref('stg_markets') }}
),

search_dates as (
    select distinct price_date as search_date from {{ ref('price_counts') }}
    where kind = 'offers'
)

select
    search_dates.search_date,
    trim(wanted.cabin || ' ' || wanted.carriers) as selection,
    wanted.cabin,
    wanted.carriers,
    eras.era_start,
    -- Flights beyond the reach of the search date take its last era.
    case
        when eras.era_end > search_dates.search_date + coverage.max_lead_days then {{ end_of_time() }}
        else eras.era_end
    end as era_end
from search_dates
cross join wanted
cross join {{ ref('coverage') }} as coverage
-- A local date is within a day of the UTC date.
inner join eras
    on
        search_dates.search_date + coverage.max_lead_days + 1 >= eras.era_start
        and search_dates.search_date - 1 <= eras.era_end
