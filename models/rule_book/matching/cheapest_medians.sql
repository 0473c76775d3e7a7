-- One row per search date, selection and route: its lowest median over all classes (§3.2).

with routes as (
    select
        search_date,
        selection,
        era_start,
        route,
        {{ lowest(['median_usd', 'offers', 'currency']) }} as cheapest,
        bool_or(is_offered_whole) as is_offered_whole
    from {{ ref('route_medians') }}
    group by search_date, selection, era_start, route
)

select
    routes.search_date,
    routes.selection,
    routes.era_start,
    routes.route,
    {{ item_at('routes.route', 1) }} as first_flight_key,
    routes.cheapest.median_usd,
    routes.cheapest.offers,
    routes.cheapest.currency,
    routes.is_offered_whole
from routes
