-- One row per series, flight date and minimum of §4.6 that it is under or heading under (§6.2.2). Ours: it is heading
-- under when 28 days at the pace of the last seven would miss it. A series that never had a ticket is left out.

with series_days as (
    select * from {{ ref('series_days') }}
),

thresholds as (
    select * from {{ ref('volume_thresholds') }}
),

paced as (
    select
        series,
        flight_date,
        required_28_days,
        sum(eligible) over (partition by series order by flight_date) as eligible_so_far,
        least(eligible_28_days, sum(eligible) over recent * {{ var('average_days') }} / count(*) over recent)
            as eligible_outlook,
        least(
            retained_28_days / nullif(eligible_28_days, 0),
            sum(retained) over recent / nullif(sum(eligible) over recent, 0)
        ) as retained_share_outlook
    from series_days
    window recent as (
        partition by series order by flight_date rows between {{ var('recent_days') - 1 }} preceding and current row
    )
)

select
    'ticket_minimum' as monitor,
    flight_date as alert_date,
    series,
    eligible_outlook as observed,
    required_28_days as expected
from paced
where eligible_so_far > 0 and eligible_outlook < required_28_days

union all

select
    'priced_minimum' as monitor,
    paced.flight_date as alert_date,
    paced.series,
    paced.retained_share_outlook as observed,
    thresholds.min_priced_share as expected
from paced
inner join thresholds on paced.series = thresholds.series
where paced.retained_share_outlook < thresholds.min_priced_share
