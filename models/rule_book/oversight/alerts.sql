-- One row per monitor, day and what it concerns: everything that calls for a person's review (§4.3, §4.6, §6).
-- An alert on a day is current unless it is dated before the last seven flight dates, and one on a state of things
-- while that lasts. Ours: it then needs attention, unless it is within sampling error, or names a code that hardly any
-- ticket has.

with raised as (
    select
        monitor,
        alert_date,
        series,
        null as subject,
        observed,
        expected,
        standard_error,
        false as is_slight
    from {{ ref('trend_alerts') }}
    union all
    select
        monitor,
        alert_date,
        null as series,
        subject,
        observed,
        expected,
        null as standard_error,
        false as is_slight
    from {{ ref('quality_alerts') }}
    union all
    select
        monitor,
        alert_date,
        series,
        subject,
        observed,
        expected,
        null as standard_error,
        false as is_slight
    from {{ ref('minimum_alerts') }}
    union all
    select
        monitor,
        alert_date,
        series,
        subject,
        observed,
        expected,
        null as standard_error,
        false as is_slight
    from {{ ref('coverage_alerts') }}
    union all
    select
        monitor,
        alert_date,
        null as series,
        subject,
        observed,
        expected,
        null as standard_error,
        is_slight
    from {{ ref('reference_alerts') }}
),

lasting as (
    select monitor, alert_date, null as series, subject, observed, expected from {{ ref('silence_alerts') }}
    union all
    select monitor, alert_date, series, subject, observed, 0 as expected from {{ ref('set_aside_alerts') }}
),

latest as (
    select max(flight_date) as flight_date from {{ ref('index_values') }}
),

judged as (
    select
        raised.*,
        coalesce(raised.alert_date > latest.flight_date - {{ var('recent_days') }}, true) as is_current,
        coalesce(
            abs(raised.observed - raised.expected) <= {{ var('trend_standard_errors') }} * raised.standard_error, false
        ) as is_within_sampling_error
    from raised
    cross join latest
    union all
    select *, null as standard_error, false as is_slight, true as is_current, false as is_within_sampling_error
    from lasting
)

select
    monitor,
    alert_date,
    series,
    subject,
    cast(observed as double) as observed,
    cast(expected as double) as expected,
    is_current,
    cast(standard_error as double) as standard_error,
    is_within_sampling_error,
    is_current and not is_within_sampling_error and not is_slight as needs_attention
from judged
