-- One row per offer id and search date that the touched days can use: it shares a flight with one of their tickets,
-- or has a flight near a day on which a series needs stand-ins. Empty when the build starts from nothing.

{% set flights = ref('stg_offer_flights') %}

{% set search_dates %}
    select
        min(days.flight_date - spot_windows.max_lead_days - 1),
        max(days.flight_date - spot_windows.min_lead_days + 1)
    from {{ ref('touched_days') }} as days
    inner join {{ ref('stg_build') }} as build on days.flight_date > {{ undated() }} and days.flight_date < build.as_of
    cross join {{ ref('spot_windows') }} as spot_windows
{% endset %}

with issued_flights as (
    select distinct
        issue_date,
        flight_key
    from {{ ref('issued_flights') }}
    where {{ in_touched_days('flight_date') }}
),

stand_in_dates as (
    select * from {{ ref('stand_in_dates') }}
),

wanted as (
    select
        flights.offer_id,
        flights.search_date
    from {{ flights }} as flights
    semi join issued_flights
        on flights.search_date = issued_flights.issue_date and flights.flight_key = issued_flights.flight_key
    where {{ within('flights.search_date', search_dates) }}

    union all

    select
        flights.offer_id,
        flights.search_date
    from {{ flights }} as flights
    semi join stand_in_dates on cast(flights.departure_local as date) = stand_in_dates.departure_date_local
    where {{ within('flights.search_date', search_dates) }}
)

select distinct
    offer_id,
    search_date
from wanted
where {{ is_catching_up() | lower }}
