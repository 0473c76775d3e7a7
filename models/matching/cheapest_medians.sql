-- One row per era, search date and route: its lowest median over all classes (§3.2).

with medians as (
    select
        *,
        {{ route_of('bookings') }} as route
    from {{ ref('package_medians') }}
),

routes as (
    select
        era_start,
        search_date,
        route,
        {{ lowest(['median_usd', 'offers', 'currency']) }} as cheapest,
        bool_or(is_offered_whole) as is_offered_whole
    from medians
    group by era_start, search_date, route
)

select
    routes.era_start,
    routes.search_date,
    routes.route,
    routes.cheapest.median_usd,
    routes.cheapest.offers,
    routes.cheapest.currency,
    routes.is_offered_whole
from routes
