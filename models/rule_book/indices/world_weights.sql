-- One row per regional series and flight date with any itinerary: how much each of its km counts in World (§5.4).
-- Tickets count in full. Stand-ins count routes, not passengers, so they are scaled to the series' mean daily km on
-- its last 27 days that had tickets, however long ago (ours).

with totals as (
    select * from {{ ref('leg_count_totals') }}
    semi join {{ ref('series') }} using (series)
),

-- A trial of a data event takes tickets out of its whole period. The daily job will remember them, so it is told.
remembered_days as (
    select * from {{ ref('stg_ticket_days') }}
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

ticket_days as (
    select
        series,
        flight_date,
        total_km,
        false as is_remembered
    from days
    where has_tickets
    union all
    select
        series,
        flight_date,
        total_km,
        true as is_remembered
    from remembered_days
),

usual as (
    select
        series,
        flight_date,
        is_remembered,
        lead(flight_date) over (partition by series, is_remembered order by flight_date) as next_date,
        {{ exact_sum('total_km', fine=true, over='latest') }} / count(*) over latest as usual_km
    from ticket_days
    window latest as (
        partition by series, is_remembered
        order by flight_date rows between {{ [var('average_days') - 2, 0] | max }} preceding and current row
    )
)

select
    days.series,
    days.flight_date,
    case
        when days.has_tickets then 1
        else coalesce(coalesce(remembered.usual_km, own.usual_km) / nullif(days.total_km, 0), 1)
    end as world_weight
from days
left join usual as remembered
    on days.series = remembered.series and remembered.is_remembered and remembered.next_date is null
left join usual as own
    on
        days.series = own.series and not own.is_remembered
        and days.flight_date > own.flight_date and days.flight_date < coalesce(own.next_date, {{ end_of_time() }})
