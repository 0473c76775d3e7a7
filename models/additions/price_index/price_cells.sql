-- One row per series, way of dating, item, day and band of lead time (ours): the means of its fares' ln(price) and
-- ln(1 + lead), and its weight. Each day's weights have a mean of 1.

with fares as (
    select *, {{ band_term('lead_days') }} as band_term
    from {{ ref('judged_fares') }}
    where exclusion is null
),

cells as (
    select
        series, dated_by, step, day, item, band_term,
        count(*) as fares,
        max(weight) as weight,
        {{ exact_log_sum('price') }} / count(*) as ln_price,
        {{ exact_log_sum('1 + lead_days') }} / count(*) as ln_lead
    from fares
    group by series, dated_by, step, day, item, band_term
),

-- Against the day's heaviest, weights of any size can be summed exactly.
shares as (
    select *, weight / max(weight) over (partition by series, dated_by, day) as share
    from cells
)

select
    series, dated_by, step, day, item, band_term, fares, ln_price, ln_lead,
    share * count(*) over (partition by series, dated_by, day)
    / {{ exact_sum('share', fine=true, over='(partition by series, dated_by, day)') }} as weight
from shares
