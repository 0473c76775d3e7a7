-- One row per series in a trial of a data event or a change of method: the test of material impact (§6.2.1), and the
-- factor for the divisor (§5.3). A trial has no divisors, so its values are RRPK. Empty outside a trial.
-- Ours: days that the data does not cover cannot show that an impact is immaterial, and do not dilute the factor.

{% set week = var('recent_days') %}

with baseline as (
    select * from {{ ref('stg_baseline_values') }}
),

index_values as (
    select * from {{ ref('index_values') }}
),

series as (
    select * from {{ ref('series') }}
),

period as (
    select
        max(last_flight_date) - {{ var('impact_days') - 1 }} as first_flight_date,
        max(last_flight_date) as last_flight_date
    from baseline
),

paired as (
    select
        coalesce(baseline.series, index_values.series) as series,
        coalesce(baseline.flight_date, index_values.flight_date) as flight_date,
        baseline.daily as daily_before,
        index_values.daily as daily_after,
        {{ relative_change('index_values.daily', 'baseline.daily') }} as change,
        baseline.ma28 as ma28_before,
        index_values.ma28 as ma28_after,
        baseline.is_covered,
        coalesce(baseline.is_priced and index_values.status <> 'carried_forward', false) as is_priced
    from baseline
    full join index_values on baseline.series = index_values.series and baseline.flight_date = index_values.flight_date
),

days as (
    select
        paired.*,
        period.first_flight_date,
        period.last_flight_date,
        count(nullif(paired.change, 0)) over (partition by paired.series order by paired.flight_date) > 0 as has_moved
    from paired
    inner join period on paired.flight_date between period.first_flight_date and period.last_flight_date
),

sides as (
    select
        series,
        count(change) as days,
        count(case when has_moved then change end) as days_since_moved,
        count(case when change > 0 then 1 end) as days_higher,
        count(case when change < 0 then 1 end) as days_lower
    from days
    group by series
),

-- A change that leaves a series alone at first, and then moves it steadily, reaches it only from then on.
reached as (
    select
        days.*,
        series.series is not null and series.region_a is null as is_world,
        series.region_a is not null as is_regional,
        days.has_moved
        or sides.days - sides.days_since_moved < {{ week }}
        or greatest(sides.days_higher, sides.days_lower) < {{ week }}
        or greatest(sides.days_higher, sides.days_lower) * {{ var('impact_days') }}
        <= {{ var('impact_same_side_days') }} * sides.days_since_moved as is_reached
    from days
    inner join sides on days.series = sides.series
    left join series on days.series = series.series
),

covered as (
    select
        *,
        change is not null and is_covered and is_reached and not (
            is_world and count(case when is_regional and not is_reached then 1 end) over (partition by flight_date) > 0
        ) as counts
    from reached
),

latest as (
    select
        *,
        counts and is_priced
        and count(case when counts and is_priced then 1 end) over (partition by series order by flight_date desc)
        <= {{ var('average_days') }} as is_latest
    from covered
),

totals as (
    select
        series,
        first_flight_date,
        last_flight_date,
        count(case when counts and is_priced then 1 end) as days_covered,
        count(case when counts and flight_date > last_flight_date - {{ var('average_days') }} then 1 end)
        = {{ var('average_days') }} as is_average_covered,
        {% for side in ('before', 'after') -%}
            {{ exact_sum('case when change is not null then daily_' ~ side ~ ' end', fine=true) }}
            / nullif(count(change), 0) as mean_{{ side }},
            max(case when flight_date = last_flight_date then ma28_{{ side }} end) as ma28_{{ side }},
            {{ exact_sum('case when is_latest then daily_' ~ side ~ ' end', fine=true) }} as latest_{{ side }},
        {% endfor -%}
        count(case when is_latest then 1 end) as latest_days
    from latest
    group by series, first_flight_date, last_flight_date
),

measured as (
    select
        totals.*,
        sides.days,
        sides.days_higher,
        sides.days_lower,
        {{ relative_change('totals.mean_after', 'totals.mean_before') }} as mean_change
    from totals
    inner join sides on totals.series = sides.series
)

select
    series,
    first_flight_date,
    last_flight_date,
    days,
    days_higher,
    days_lower,
    mean_before,
    ma28_before,
    mean_after,
    ma28_after,
    mean_change,
    coalesce(
        case when is_average_covered then ma28_after / nullif(ma28_before, 0) end,
        case when latest_days >= {{ week }} then round(latest_after / nullif(latest_before, 0), 14) end
    ) as divisor_factor,
    case
        when
            abs(mean_change) > {{ var('impact_threshold') }}
            and greatest(days_higher, days_lower) > {{ var('impact_same_side_days') }}
            then 'material'
        when days_covered < {{ var('impact_days') }} then 'inconclusive'
        else 'immaterial'
    end as verdict,
    days_covered
from measured
