-- One row per flight date to price again. Everything up to a day's RRPK depends on that flight date alone, so the
-- other days keep their rows. Empty when the build starts from nothing, and prices every day.

{% set offer_flights = ref('touched_offer_flights') %}

with build as (
    select * from {{ ref('stg_build') }}
),

-- Any record of a touched ticket may have won before, or win now.
ticket_starts as (
    select flight_key as first_flight_key
    from {{ of_touched_tickets(ref('stg_ticket_flights')) }}
    where flight_seq = 1
),

offer_starts as (
    select flight_key as first_flight_key
    from {{ offer_flights }}
    where is_first_flight
),

of_tickets as (
    {{ flight_dates('ticket_starts') }}
),

-- An offer may stand in on its own flight date,
of_stand_ins as (
    {{ flight_dates('offer_starts') }}
),

-- and may price any ticket that shares a flight with it.
of_matches as (
    select issued_flights.flight_date
    from {{ ref('issued_flights') }} as issued_flights
    semi join {{ offer_flights }} as offer_flights
        on
            issued_flights.issue_date = offer_flights.search_date
            and issued_flights.flight_key = offer_flights.flight_key
    where {{ within('issued_flights.issue_date', 'select min(search_date), max(search_date) from ' ~ offer_flights) }}
),

passed_by_as_of as (
    select {{ each_day('min(input_date)', 'max(input_date) - 1') }} as flight_date
    from {{ ref('pending_changes') }}
    where kind = 'as_of'
),

touched as (
    select flight_date from of_tickets
    union all
    select {{ undated() }} as flight_date from {{ ref('touched_tickets') }}
    union all
    select of_stand_ins.flight_date from of_stand_ins inner join build on of_stand_ins.flight_date < build.as_of
    union all
    select flight_date from of_matches
    union all
    select flight_date from passed_by_as_of
)

select distinct flight_date
from touched
where {{ is_catching_up() | lower }}
