-- One row per published value that proved wrong (§5.5): either a correction replaced it on its day of publication,
-- or it stands although this build gives another. An error in three or more days needs a decision.

{% set threshold = var('correction_threshold') %}

with published as (
    select * from {{ ref('stg_published_values') }}
),

index_values as (
    select * from {{ ref('index_values') }}
),

decided as (
    select * from {{ ref('stg_decided_errors') }}
),

build as (
    select * from {{ ref('stg_build') }}
),

compared as (
    select
        published.series,
        published.flight_date,
        published.version,
        published.publication_date,
        published.daily as published_daily,
        published.ma28 as published_ma28,
        successors.version is not null as is_republished,
        coalesce(successors.daily, index_values.daily) as corrected_daily,
        case when successors.version is null then index_values.ma28 else successors.ma28 end as corrected_ma28
    from published
    inner join build on published.flight_date < build.as_of
    left join published as successors
        on
            published.series = successors.series
            and published.flight_date = successors.flight_date
            and published.version + 1 = successors.version
    left join index_values
        on published.series = index_values.series and published.flight_date = index_values.flight_date
),

wrong as (
    select
        *,
        {{ relative_change('corrected_daily', 'published_daily') }} as change,
        lag(flight_date) over (partition by series, is_republished order by flight_date) as previous_date
    from compared
    where
        is_republished
        or corrected_daily is null
        or abs({{ relative_change('corrected_daily', 'published_daily') }}) > {{ threshold }}
),

-- Ours: wrong days that lie close together are one error.
errors as (
    select
        *,
        count(case when {{ days_between('previous_date', 'flight_date') }} > {{ var('error_gap_days') }} then 1 end)
            over (partition by series, is_republished order by flight_date) as error_number
    from wrong
),

sized as (
    select
        *,
        case when not is_republished then count(*) over (partition by series, is_republished, error_number) end
            as error_days
    from errors
)

select
    sized.series,
    sized.flight_date,
    sized.version,
    sized.publication_date,
    sized.published_daily,
    sized.corrected_daily,
    sized.change,
    sized.published_ma28,
    sized.corrected_ma28,
    sized.is_republished,
    sized.error_days,
    coalesce(sized.error_days >= {{ var('long_error_days') }}, false) and decided.series is null as needs_decision
from sized
left join decided
    on
        sized.series = decided.series
        and sized.flight_date = decided.flight_date
        and coalesce(
            abs({{ relative_change('sized.corrected_daily', 'decided.corrected_daily') }}) <= {{ threshold }},
            sized.corrected_daily is not distinct from decided.corrected_daily
        )
