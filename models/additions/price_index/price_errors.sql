-- One row per period whose change has a standard error (ours): how far the items that are in both periods disagree
-- about that change. Each item counts as one observation, since its fares move together.

{% set key = 'series, dated_by, period, period_start' %}

with matched as (
    select
        {{ key }},
        later.ln_price - earlier.ln_price as difference,
        later.weight * earlier.weight / (later.weight + earlier.weight) as weight
    from {{ ref('price_periods') }} as periods
    inner join {{ ref('period_items') }} as later using ({{ key }})
    inner join (
        select series, dated_by, period, period_start as previous_start, item, weight, ln_price
        from {{ ref('period_items') }}
    ) as earlier using (series, dated_by, period, previous_start, item)
),

{% set both = '(partition by ' ~ key ~ ')' -%}
shares as (
    select
        {{ key }}, difference,
        weight / {{ exact_sum('weight', fine=true, over=both) }} as share
    from matched
),

centred as (
    select {{ key }}, share, difference - {{ exact_sum('share * difference', fine=true, over=both) }} as deviation
    from shares
),

-- An item pulls the mean towards itself by its share, which hides that much of its own variance.
variances as (
    select
        {{ key }},
        {{ exact_sum('power(share * deviation, 2) / greatest(1 - share, 1e-9)', fine=true) }} as variance,
        greatest(1 / {{ exact_sum('share * share', fine=true) }} - 1, 1) as freedom
    from centred
    group by {{ key }}
    having count(*) > 1
)

-- Few items measure their own scatter poorly. This series in 1 / freedom is Student's 97.5% point over the normal's
-- (Abramowitz and Stegun, 26.7.5), so that 1.96 errors either side remain a 95% interval.
select
    {{ key }},
    sqrt(variance) * (1 + (1.2104 + (1.4401 + (1.3040 + 0.8110 / freedom) / freedom) / freedom) / freedom)
        as standard_error
from variances
