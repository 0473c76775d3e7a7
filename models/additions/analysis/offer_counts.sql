-- One row per search date, contributor and outcome: how many offers (ours). Beside tickets, an offer counts once it
-- enters a median, since any ticket may need it. With no tickets, it must also fall in a series and its window.

{% set is_unplaced = "outcome in ('not_economy', 'mixed_region_pairs', 'region_not_indexed', 'outside_spot_window')" %}

with offers as (
    select
        offers.search_date,
        offers.contributor,
        offers.exclusion,
        case when offers.exclusion = 'unknown_airport' then offers.unlisted_code end as unlisted_code,
        offers.cabin,
        offers.carrier,
        case when not coverage.has_tickets then {{ route_of('offers.bookings') }} end as route,
        count(*) as offers
    from {{ ref('screened_offers') }} as offers
    cross join {{ ref('coverage') }} as coverage
    group by all
),

placings as (
    select
        offers.search_date, offers.cabin, offers.carrier, offers.route,
        bool_or(placed.is_in_window) as is_in_window,
        bool_or(placed.is_in_window and placed.price is not null) as is_counted
    from offers
    inner join {{ ref('series_offers') }} as placed
        on
            offers.search_date = placed.search_date and offers.cabin = placed.cabin and offers.route = placed.route
            and {{ is_among('offers.carrier', 'placed.carriers') }}
    group by offers.search_date, offers.cabin, offers.carrier, offers.route
),

judged as (
    select
        offers.*,
        case
            when offers.exclusion is not null then offers.exclusion
            when offers.route is null or placings.is_counted then 'counted'
            when placings.is_in_window then 'no_rate'
            when not placings.is_in_window then 'outside_spot_window'
            -- An airport is listed, but not on the day of the flight.
            when trips.route is null then 'unknown_airport'
            when offers.cabin <> 'economy' then 'not_economy'
            when bit_count(trips.region_set) > 2 then 'mixed_region_pairs'
            else 'region_not_indexed'
        end as outcome,
        {{ origin_id_of(item_at('offers.route', 1)) }} as origin_id,
        coalesce(
            {{ item_at('trips.trip_point_ids', 2) }},
            nullif(
                {{ destination_id_of(item_at('offers.route', -1)) }}, {{ origin_id_of(item_at('offers.route', 1)) }}
            ),
            {{ destination_id_of(item_at('offers.route', 1)) }}
        ) as destination_id,
        {{ days_between('offers.search_date', departure_date_of(item_at('offers.route', 1))) }} as lead_days
    from offers
    left join placings
        on
            offers.search_date = placings.search_date and offers.cabin = placings.cabin
            and offers.route = placings.route and offers.carrier is not distinct from placings.carrier
    left join {{ ref('offered_trips') }} as trips
        on
            offers.search_date = trips.search_date and offers.cabin = trips.cabin and offers.route = trips.route
            and trips.carriers = ''
)

-- The last five columns say which market would take in the offers that no series does.
select
    nullif(judged.contributor, '') as contributor,
    judged.outcome,
    judged.unlisted_code,
    cast(sum(judged.offers) as bigint) as offers,
    case when {{ is_unplaced }} then origins.country_code end as origin_country,
    case when {{ is_unplaced }} then destinations.country_code end as destination_country,
    case when {{ is_unplaced }} and judged.route is not null then judged.cabin end as cabin,
    min(case when {{ is_unplaced }} then judged.lead_days end) as min_lead_days,
    max(case when {{ is_unplaced }} then judged.lead_days end) as max_lead_days,
    judged.search_date
from judged
left join {{ ref('stg_airports') }} as origins on judged.origin_id = origins.airport_id and origins.is_first_listing
left join {{ ref('stg_airports') }} as destinations
    on judged.destination_id = destinations.airport_id and destinations.is_first_listing
group by all
