-- One row per search date and first flight whose medians this build can use: an issued package starts with that flight,
-- or what was offered on it may be a fare (ours) or a stand-in (§6.2.3).

{{ config(materialized='working') }}

{% set medians = ref('package_medians') %}

with near_short_days as (
    select distinct search_date, first_flight_key
    from {{ medians }}
    where is_offered_whole and {{ is_near_short_days('search_date', 'departure_date_local') }}
),

flight_dates as (
    {{ flight_dates('near_short_days') }}
),

flights as (
    select issue_date as search_date, first_flight_key, false as is_for_trips
    from {{ ref('issued_packages') }}

    union all

    select search_date, first_flight_key, true as is_for_trips
    from {{ medians }}
    where is_offered_whole and {{ in_searches_for_fares('search_date') }}

    union all

    select near_short_days.search_date, near_short_days.first_flight_key, true as is_for_trips
    from near_short_days
    inner join flight_dates on near_short_days.first_flight_key = flight_dates.first_flight_key
    where {{ in_short_days('flight_dates.flight_date') }}
)

select
    search_date,
    first_flight_key,
    {{ departure_date_of('first_flight_key') }} as departure_date_local,
    bool_or(is_for_trips) as is_for_trips
from flights
group by search_date, first_flight_key
