-- One row per touched flight date and series that has an eligible ticket. Offers stand in for the others.

with itineraries as (
    select * from {{ ref('eligible_itineraries') }}
    where {{ in_touched_days('flight_date') }}
),

regional_series as (
    select count(*) as series_count from {{ ref('series') }}
    where region_a is not null
),

series_days as (
    select distinct
        flight_date,
        series
    from itineraries
)

select
    series_days.flight_date,
    series_days.series,
    count(*) over (partition by series_days.flight_date) = regional_series.series_count as has_every_series
from series_days
cross join regional_series
