-- One row per series, flight date and minimum of §4.6 that it is under or heading under (§6.2.2). Ours: it is heading
-- under when 28 days at the pace of the last seven would miss it. A series that never had a ticket is left out.

with series_days as (
    select * from {{ ref('series_days') }}
    where is_stray is not true
),

thresholds as (
    select * from {{ ref('volume_thresholds') }}
),

paced as (
    select
        series_days.series,
        series_days.flight_date,
        series_days.required_28_days,
        series_days.eligible_28_days,
        thresholds.min_priced_share,
        series_days.retained_28_days / nullif(series_days.eligible_28_days, 0) as retained_share,
        sum(series_days.eligible) over (partition by series_days.series order by series_days.flight_date)
            as eligible_so_far,
        sum(series_days.eligible) over recent * {{ var('average_days') }} / count(*) over recent as eligible_at_pace,
        sum(series_days.retained) over recent / nullif(sum(series_days.eligible) over recent, 0) as share_at_pace
    from series_days
    inner join thresholds on series_days.series = thresholds.series
    window recent as (
        partition by series_days.series
        order by series_days.flight_date rows between {{ var('recent_days') - 1 }} preceding and current row
    )
),

measures as (
    select
        'ticket_minimum' as monitor,
        flight_date,
        series,
        eligible_28_days as actual,
        eligible_at_pace as at_pace,
        required_28_days as expected
    from paced
    where eligible_so_far > 0
    union all
    select
        'priced_minimum' as monitor,
        flight_date,
        series,
        retained_share as actual,
        share_at_pace as at_pace,
        min_priced_share as expected
    from paced
)

select
    monitor,
    flight_date as alert_date,
    series,
    case when actual >= expected then 'at the recent pace' end as subject,
    case when actual >= expected then at_pace else actual end as observed,
    expected
from measures
where least(actual, at_pace) < expected
