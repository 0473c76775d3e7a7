-- One row per regional series and flight date with any itinerary: how much each of its km counts in World (§5.4).
-- Tickets count in full. Stand-ins count routes, not passengers, so they are scaled to the series' mean daily km on
-- those of the previous 27 days that had tickets (ours).

with totals as (
    select * from {{ ref('leg_count_totals') }}
),

days as (
    select
        series,
        flight_date,
        sum(eligible) > 0 as has_tickets,
        {{ exact_sum('total_km', fine=true) }} as total_km
    from totals
    group by series, flight_date
),

usual as (
    select
        *,
        {{ exact_sum('case when has_tickets then total_km end', fine=true, over='earlier') }}
        / nullif(count(case when has_tickets then 1 end) over earlier, 0) as usual_km
    from days
    window earlier as (
        partition by series
        order by {{ days_between(undated(), 'flight_date') }}
        range between {{ var('average_days') - 1 }} preceding and 1 preceding
    )
)

select
    series,
    flight_date,
    case when has_tickets then 1 else coalesce(usual_km / nullif(total_km, 0), 1) end as world_weight
from usual
