-- One row per monitor, day and what it concerns: everything that calls for a person's review (§4.3, §4.6, §6).
-- An alert is current unless it is dated before the last seven flight dates.

with raised as (
    select
        monitor,
        alert_date,
        series,
        null as subject,
        observed,
        expected
    from {{ ref('trend_alerts') }}
    union all
    select
        monitor,
        alert_date,
        null as series,
        subject,
        observed,
        expected
    from {{ ref('quality_alerts') }}
    union all
    select
        monitor,
        alert_date,
        series,
        null as subject,
        observed,
        expected
    from {{ ref('minimum_alerts') }}
    union all
    select
        monitor,
        alert_date,
        series,
        subject,
        observed,
        expected
    from {{ ref('coverage_alerts') }}
    union all
    select
        monitor,
        alert_date,
        null as series,
        subject,
        observed,
        expected
    from {{ ref('reference_alerts') }}
),

latest as (
    select max(flight_date) as flight_date from {{ ref('index_values') }}
)

select
    raised.monitor,
    raised.alert_date,
    raised.series,
    raised.subject,
    cast(raised.observed as double) as observed,
    cast(raised.expected as double) as expected,
    coalesce(raised.alert_date > latest.flight_date - {{ var('recent_days') }}, true) as is_current
from raised
cross join latest
