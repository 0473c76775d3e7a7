-- One row per series, way of dating, period and item (ours): the item's weight in the period, and its mean ln(price)
-- once the days' levels and the lead terms are taken out. If the fit were exact, that would be the same in each period.

{% set fits = ref('price_index_fits') %}

with cells as (
    select
        cells.series, cells.dated_by, cells.day, cells.item, cells.weight,
        cells.ln_price - bands.effect - slopes.effect * cells.ln_lead as ln_price
    from {{ ref('price_cells') }} as cells
    {% for name, term in [('bands', 'cells.band_term'), ('slopes', slope_term())] -%}
        inner join {{ fits }} as {{ name }}
            on
                cells.series = {{ name }}.series and cells.dated_by = {{ name }}.dated_by
                and cells.step = {{ name }}.step and {{ name }}.term = {{ term }}
    {% endfor -%}
),

sums as (
    select
        series, dated_by, days.period, days.period_start, cells.item,
        {{ exact_sum('cells.weight', fine=true) }} as weight,
        {{ exact_sum('cells.weight * (cells.ln_price - days.ln_level)', fine=true) }} as total
    from cells
    inner join {{ ref('period_days') }} as days using (series, dated_by, day)
    group by series, dated_by, days.period, days.period_start, cells.item
)

select series, dated_by, period, period_start, item, weight, total / weight as ln_price
from sums
