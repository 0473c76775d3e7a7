-- One row: how well the series follows the user's own yield (ours). The hedge ratio is the least-squares slope of the
-- yield's changes on the index's, and effectiveness is the share of their variance that a hedge removes.

with periods as (
    select * from {{ ref('hedge_periods') }}
),

moments as (
    select
        count(own_change) as changes,
        avg(own_yield) as own_mean,
        avg(index_mean) as index_mean,
        avg(basis) as basis_mean,
        stddev_samp(basis) as basis_sd,
        var_samp(own_change) as own_variance,
        var_samp(index_change) as index_variance,
        covar_samp(own_change, index_change) as covariance
    from periods
),

-- Two changes always lie on a line, whatever the var allows. Changes that differ by a trillionth of the level differ
-- only by the noise of floating-point arithmetic.
judged as (
    select
        *,
        case
            when changes < greatest({{ var('hedge_min_changes') }}, 3) then 'too_few_changes'
            when sqrt(index_variance) <= 1e-12 * index_mean then 'steady_index'
            when sqrt(own_variance) <= 1e-12 * own_mean then 'steady_yield'
        end as no_answer
    from moments
),

fit as (
    select *, case when no_answer is null then covariance / index_variance end as hedge_ratio
    from judged
),

hedged as (
    select
        var_samp(periods.own_change - fit.hedge_ratio * periods.index_change) as variance_left,
        var_samp(case when fit.no_answer is null then periods.own_change - periods.index_change end)
            as variance_left_at_one
    from periods
    cross join fit
)

select
    fit.changes,
    fit.changes < {{ var('hedge_few_changes') }} as few_changes,
    fit.no_answer,
    fit.own_mean,
    fit.index_mean,
    fit.basis_mean,
    fit.basis_sd,
    fit.hedge_ratio,
    sqrt(hedged.variance_left / (fit.index_variance * (fit.changes - 2))) as standard_error,
    1 - hedged.variance_left / fit.own_variance as effectiveness,
    1 - hedged.variance_left_at_one / fit.own_variance as effectiveness_at_one
from fit
cross join hedged
