-- One row per search date, selection and route that was offered whole: its lowest median, its flight date, its length
-- and its trip points, found as for a ticket (§3.0, §6.2.3; the method is ours).

with offered as (
    select
        *,
        {{ item_count('route') }} as flights
    from {{ ref('cheapest_medians') }}
    where is_offered_whole
),

flight_dates as (
    {{ flight_dates('offered') }}
),

routes as (
    select distinct route, flights from offered
),

trips as (
    {{ trips('routes') }}
)

select
    offered.search_date,
    selections.cabin,
    selections.carriers,
    offered.route,
    offered.flights,
    trips.km,
    trips.trip_point_ids,
    trips.region_set,
    flight_dates.flight_date,
    flight_dates.departure_date_local,
    {{ days_between('offered.search_date', 'flight_dates.departure_date_local') }} as lead_days,
    offered.median_usd,
    offered.currency
from offered
inner join trips on offered.route = trips.route
inner join flight_dates on offered.first_flight_key = flight_dates.first_flight_key
inner join {{ ref('selections') }} as selections
    on
        offered.search_date = selections.search_date and offered.selection = selections.selection
        and offered.era_start = selections.era_start
        and greatest(flight_dates.flight_date, offered.search_date - 1)
        between selections.era_start and selections.era_end
