-- One row per series, way of dating and period with enough fares (ours): the mean of its days' levels, and the row
-- before it in its chain.

{% set key = 'series, dated_by, period, period_start' %}

with periods as (
    select
        {{ key }}, period_end, chain, is_partial,
        {{ exact_sum('ln_level', fine=true) }} / count(*) as ln_level,
        cast(sum(fares) as bigint) as fares,
        count(*) as days
    from {{ ref('period_days') }}
    group by {{ key }}, period_end, chain, is_partial
    having sum(fares) >= {{ var('price_min_fares') }}
)

select
    *,
    lag(period_start) over (partition by series, dated_by, period, chain order by period_start) as previous_start
from periods
