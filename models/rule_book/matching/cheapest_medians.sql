-- One row per search date, selection and route: its lowest median over all classes (§3.2).

{{ config(materialized='working') }}

with routes as (
    select
        search_date,
        selection,
        era_start,
        route,
        {{ lowest(['median_usd', 'offers', 'currency']) }} as cheapest,
        bool_or(is_offered_whole and is_for_trips) as is_offered_whole
    from {{ ref('wanted_medians') }}
    group by search_date, selection, era_start, route
)

select
    routes.search_date,
    routes.selection,
    routes.era_start,
    routes.route,
    routes.cheapest.median_usd,
    routes.cheapest.offers,
    routes.cheapest.currency,
    routes.is_offered_whole
from routes
