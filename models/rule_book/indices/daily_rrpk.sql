-- One row per series and flight date with any itinerary: the leg counts' RRPK, weighted by the km of all their
-- itineraries, priced or not (§5.2). A leg count with nothing priced leaves both sums (ours).

with leg_counts as (
    select * from {{ ref('rrpk_by_leg_count') }}
)

select
    series,
    flight_date,
    {{ exact_sum('rrpk * total_km', fine=true) }}
    / nullif({{ exact_sum('case when rrpk is not null then total_km end', fine=true) }}, 0) as rrpk,
    {{ exact_sum('total_km', fine=true) }} as total_km
from leg_counts
group by series, flight_date
