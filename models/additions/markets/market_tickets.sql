-- One row per market and flown ticket in it (ours): the ticket is sound, its trip points join the market's sides, and
-- it has the market's cabin, carrier and lead time.

with markets as (
    select * from {{ ref('stg_markets') }}
),

itineraries as (
    select * from {{ ref('due_itineraries') }}
    semi join markets using (cabin)
),

routes as (
    select distinct route, flights from itineraries
),

route_trips as (
    {{ trips('routes') }}
),

trips as (
    select
        itineraries.*,
        route_trips.trip_point_ids,
        itineraries.issue_date + itineraries.lead_days as departure_date_local
    from itineraries
    inner join route_trips on itineraries.route = route_trips.route
),

sides_joined as (
    {{ markets_of('trips') }}
)

select
    markets.series,
    trips.ticket_id,
    trips.issue_date,
    trips.flight_date
from trips
inner join sides_joined
    on
        trips.trip_point_ids = sides_joined.trip_point_ids
        and trips.departure_date_local = sides_joined.departure_date_local
inner join markets on sides_joined.series = markets.series
inner join {{ ref('series_windows') }} as windows
    on {{ in_spot_window('windows', 'markets.series', 'trips.flight_date', 'trips.lead_days') }}
where trips.cabin = markets.cabin and {{ is_among('trips.carrier', 'markets.carriers') }}
