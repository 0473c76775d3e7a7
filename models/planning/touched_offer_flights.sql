-- One row per search date and flight of the offers that have a row in a changed delivery, or whose rate has changed.
-- An offer may span deliveries, so its rows in the others count too. Empty when the build starts from nothing.

{% set flights = ref('stg_offer_flights') %}
{% set changes = ref('pending_changes') %}

with touched_offers as (
    select
        offer_id,
        search_date
    from {{ flights }}
    where {{ in_changed_deliveries('delivery_id') }}

    union all

    select
        flights.offer_id,
        flights.search_date
    from {{ flights }} as flights
    semi join {{ changes }} as changes
        on changes.kind = 'rate' and flights.search_date = changes.input_date and flights.currency = changes.name
    where {{ within('flights.search_date', changed_dates('rate')) }}
),

-- A later search can serve no flight date before the as-of date; it is read when the as-of date gets there.
last_useful_search as (
    select max(build.as_of - spot_windows.min_lead_days) as search_date
    from {{ ref('stg_build') }} as build
    cross join {{ ref('spot_windows') }} as spot_windows
),

useful_offers as (
    select touched_offers.*
    from touched_offers
    inner join last_useful_search on touched_offers.search_date <= last_useful_search.search_date
)

select
    flights.search_date,
    flights.flight_key,
    bool_or(flights.flight_seq = 1) as is_first_flight
from {{ flights }} as flights
semi join useful_offers
    on flights.offer_id = useful_offers.offer_id and flights.search_date = useful_offers.search_date
where {{ is_catching_up() | lower }} and flights.flight_key is not null
group by flights.search_date, flights.flight_key
