-- One row per period whose change has a standard error (ours): how far the items that are in both periods disagree
-- about that change. Each item counts as one observation, since its fares move together.

{% set key = 'series, dated_by, period, period_start' %}

with earlier_items as (
    select series, dated_by, period, period_start as previous_start, item, weight, ln_price
    from {{ ref('period_items') }}
),

matched as (
    select
        {{ key }},
        later.ln_price - earlier.ln_price as difference,
        later.weight * earlier.weight / (later.weight + earlier.weight) as weight
    from {{ ref('price_periods') }}
    inner join {{ ref('period_items') }} as later using ({{ key }})
    inner join earlier_items as earlier using (series, dated_by, period, previous_start, item)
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
),

-- That is the variance if each item on each day counted alike. But each day counts alike, so one with few items adds
-- more than its share of noise. The ratio of the two is Kish's design effect.
noises as (
    select
        {{ key }},
        1e0 / sum(items) as if_even,
        {{ exact_sum('1e0 / items', fine=true) }} / power(count(*), 2) as as_it_is
    from {{ ref('period_days') }}
    group by {{ key }}
),

earlier_noises as (
    select series, dated_by, period, period_start as previous_start, if_even, as_it_is from noises
),

designs as (
    select {{ key }}, (later.as_it_is + earlier.as_it_is) / (later.if_even + earlier.if_even) as design_effect
    from {{ ref('price_periods') }}
    inner join noises as later using ({{ key }})
    inner join earlier_noises as earlier using (series, dated_by, period, previous_start)
)

-- Few items measure their own scatter poorly. This series in 1 / freedom is Student's 97.5% point over the normal's, so
-- that 1.96 errors either side remain a 95% interval. It is Fisher's expansion, with a last term that is exact at 1.
select
    {{ key }},
    sqrt(variance * design_effect) * (
        1 + 1.2104 / freedom + 1.4401 / power(freedom, 2) + 1.3040 / power(freedom, 3)
        + 0.8110 / power(freedom, 4) + 0.7173 / power(freedom, 5)
    ) as standard_error
from variances
inner join designs using ({{ key }})
