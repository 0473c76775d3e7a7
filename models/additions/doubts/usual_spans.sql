-- One row per series and flight date: the earlier days that give it its usual mix (ours). They end before its week, so
-- that a week shares one mix, unless the series is young. An era starts with a new divisor, or with a change in the
-- market that a person has accepted, and the days before it are no longer the usual.

{% set usual_days = var('doubt_usual_days') | int %}

with all_series as (
    select * from {{ ref('all_series') }}
),

-- A change in a regional series is also one in World.
era_starts as (
    select series, first_flight_date from {{ ref('divisors') }}
    union all
    select all_series.series, accepted.first_flight_date
    from {{ ref('stg_accepted_changes') }} as accepted
    inner join all_series as changed on accepted.series = changed.series
    inner join all_series
        on changed.series = all_series.series or (changed.kind = 'regional' and all_series.kind = 'world')
),

days as (
    select days.series, days.flight_date, days.rrpk, max(era_starts.first_flight_date) as era_start
    from {{ ref('daily_index') }} as days
    inner join era_starts on days.series = era_starts.series and days.flight_date >= era_starts.first_flight_date
    group by days.series, days.flight_date, days.rrpk
),

anchored as (
    select
        *,
        flight_date - case
            when count(rrpk) over lately < {{ var('doubt_first_days') }} then 0
            else cast({{ iso_weekday('flight_date') }} as integer) - 1
        end as anchor_date
    from days
    window lately as (
        partition by series, era_start order by flight_date rows between {{ usual_days }} preceding and 1 preceding
    )
)

select
    series,
    flight_date,
    rrpk,
    era_start,
    greatest(anchor_date - {{ usual_days }}, era_start) as first_date,
    anchor_date - 1 as last_date
from anchored
