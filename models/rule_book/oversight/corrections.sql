-- One row per published value that proved wrong (§5.5): either a correction replaced it on its day of publication,
-- or it stands although this build gives another. An error in three or more days needs a decision, and a value or an
-- average that went out on the as-of date needs that day's correction.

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
        published.announced_on,
        published.announced_daily,
        published.publication_date = build.as_of as is_todays,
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

judged as (
    select
        *,
        {{ relative_change('corrected_daily', 'published_daily') }} as change,
        not is_republished and {{ differs('corrected_daily', 'published_daily') }} as stands_wrong,
        is_todays and not is_republished and corrected_daily is not null
        and ({{ differs('corrected_daily', 'published_daily') }} or {{ differs('corrected_ma28', 'published_ma28') }})
            as needs_correction
    from compared
),

wrong as (
    select
        *,
        lag(flight_date) over (partition by series, stands_wrong order by flight_date) as previous_date,
        stands_wrong and (announced_on is null or {{ differs('corrected_daily', 'announced_daily') }}) as is_news
    from judged
    where is_republished or stands_wrong or needs_correction
),

-- Ours: wrong days that lie close together are one error.
errors as (
    select
        *,
        count(case when {{ days_between('previous_date', 'flight_date') }} > {{ var('error_gap_days') }} then 1 end)
            over (partition by series, stands_wrong order by flight_date) as error_number
    from wrong
),

-- Ours: so are the days, however far apart, that were restated since the last publication.
sized as (
    select
        *,
        case when stands_wrong then count(*) over (partition by series, stands_wrong, error_number) end as error_days,
        case when is_news then count(*) over (partition by series, is_news) end as new_days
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
    coalesce(greatest(sized.error_days, sized.new_days) >= {{ var('long_error_days') }}, false)
    and decided.series is null as needs_decision,
    sized.needs_correction
from sized
left join decided
    on
        sized.series = decided.series
        and sized.flight_date = decided.flight_date
        and not {{ differs('sized.corrected_daily', 'decided.corrected_daily') }}
