-- One row per regional series or market, flight date and number of flights: the sums that §4.6 and §5.2 need.

with tickets as (
    select * from {{ ref('series_itineraries') }}
),

stand_ins as (
    select * from {{ ref('stand_ins') }}
)

select
    series,
    flights,
    count(*) as eligible,
    count(offered_usd) as matched,
    count(case when exact_flights = flights then 1 end) as matched_exactly,
    count(case when exact_flights + average_flights < flights then 1 end) as matched_by_cheapest,
    count(case when is_retained then 1 end) as retained,
    0 as stand_ins,
    {{ exact_sum('km') }} as total_km,
    {{ exact_sum('case when is_retained then offered_usd else 0 end') }} as offered_usd,
    {{ exact_sum('case when is_retained then km else 0 end') }} as offered_km,
    {{ exact_sum('case when not is_retained then coalesce(transacted_usd, 0) else 0 end') }} as fallback_usd,
    {{ exact_sum('case when not is_retained and transacted_usd is not null then km else 0 end') }} as fallback_km,
    flight_date
from tickets
group by series, flight_date, flights

union all

select
    series,
    flights,
    0 as eligible,
    0 as matched,
    0 as matched_exactly,
    0 as matched_by_cheapest,
    0 as retained,
    count(*) as stand_ins,
    {{ exact_sum('km') }} as total_km,
    {{ exact_sum('price_usd') }} as offered_usd,
    {{ exact_sum('km') }} as offered_km,
    0 as fallback_usd,
    0 as fallback_km,
    flight_date
from stand_ins
group by series, flight_date, flights
