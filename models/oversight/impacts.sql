-- One row per series in a trial of a data event or a change of method: the test of material impact (§6.2.1), and the
-- factor for the divisor (§5.3). A trial has no divisors, so its values are RRPK. Empty outside a trial.

with baseline as (
    select * from {{ ref('stg_baseline_values') }}
),

index_values as (
    select * from {{ ref('index_values') }}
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
        index_values.ma28 as ma28_after
    from baseline
    full join index_values on baseline.series = index_values.series and baseline.flight_date = index_values.flight_date
),

totals as (
    select
        paired.series,
        period.first_flight_date,
        period.last_flight_date,
        count(paired.change) as days,
        count(case when paired.change > 0 then 1 end) as days_higher,
        count(case when paired.change < 0 then 1 end) as days_lower,
        {{ exact_sum('case when paired.change is not null then paired.daily_before end', fine=true) }}
        / nullif(count(paired.change), 0) as mean_before,
        max(case when paired.flight_date = period.last_flight_date then paired.ma28_before end) as ma28_before,
        {{ exact_sum('case when paired.change is not null then paired.daily_after end', fine=true) }}
        / nullif(count(paired.change), 0) as mean_after,
        max(case when paired.flight_date = period.last_flight_date then paired.ma28_after end) as ma28_after
    from paired
    inner join period on paired.flight_date between period.first_flight_date and period.last_flight_date
    group by paired.series, period.first_flight_date, period.last_flight_date
),

measured as (
    select
        *,
        {{ relative_change('mean_after', 'mean_before') }} as mean_change,
        ma28_after / nullif(ma28_before, 0) as divisor_factor
    from totals
)

select
    *,
    case
        when
            abs(mean_change) > {{ var('impact_threshold') }}
            and greatest(days_higher, days_lower) > {{ var('impact_same_side_days') }}
            then 'material'
        when days < {{ var('impact_days') }} then 'inconclusive'
        else 'immaterial'
    end as verdict
from measured
