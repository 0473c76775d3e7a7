-- One row per series, way of dating, step and pair of terms (ours): the weighted sum of their products over the cells
-- of that step and those just before it, which is all that least squares needs. Each term is measured from its item's
-- mean. That takes the items out of the equations, so their size is the same however many items there are.

{% set fit = 'series, dated_by' %}

-- A step is a whole number that rises by one from each week to the next, or for sales from each month. Cells with no
-- band have no lead terms.
with cells as (
    select {{ fit }}, step, day, item, band_term, weight, ln_price, ln_lead from {{ ref('price_cells') }}
    union all
    select {{ fit }}, step, day, item, band_term, weight, ln_price, ln_lead from {{ ref('sales_cells') }}
),

windows as (
    select {{ fit }}, step, row_number() over (order by {{ fit }}, step) as window_id
    from cells
    group by {{ fit }}, step
),

members as (
    select {{ fit }}, window_id, step - age as step
    from (select *, {{ each_number(var('price_window_periods') | int) }} as age from windows) as aged
),

items as (
    select {{ fit }}, item, row_number() over (order by {{ fit }}, item) as item_id
    from cells
    group by {{ fit }}, item
),

{% set terms = [
    (price_term(), 'ln_price'), (slope_term(), 'ln_lead'), ('band_term', '1e0'), (day_term('day'), '1e0'),
] -%}
entries as (
    {% for term, value in terms -%}
        select
            {{ fit }}, step, item, day, band_term, weight,
            {{ term }} as term,
            {{ value }} as value
        from cells
        where {{ term }} is not null and {{ value }} is not null
        {{ 'union all' if not loop.last }}
    {% endfor -%}
),

step_products as (
    select
        {{ fit }}, a.step,
        a.term as term_a,
        b.term as term_b,
        {{ exact_sum('a.weight * a.value * b.value', fine=true) }} as product
    from entries as a
    inner join entries as b using ({{ fit }}, item, day)
    where a.band_term is not distinct from b.band_term and a.term <= b.term
    group by {{ fit }}, a.step, a.term, b.term
),

step_totals as (
    select
        {{ fit }}, step, items.item_id, entries.term,
        {{ exact_sum('entries.weight * entries.value', fine=true) }} as total,
        {{ exact_sum('entries.weight', fine=true) }} as weight
    from entries
    inner join items using ({{ fit }}, item)
    group by {{ fit }}, step, items.item_id, entries.term
),

item_totals as (
    select
        members.window_id, step_totals.item_id, step_totals.term,
        {{ exact_sum('step_totals.total', fine=true) }} as total,
        {{ exact_sum('step_totals.weight', fine=true) }} as weight
    from step_totals
    inner join members using ({{ fit }}, step)
    group by members.window_id, step_totals.item_id, step_totals.term
),

item_means as (
    select
        window_id, item_id, term, total,
        total / max(weight) over (partition by window_id, item_id) as mean
    from item_totals
),

parts as (
    select members.window_id, step_products.term_a, step_products.term_b, step_products.product
    from step_products
    inner join members using ({{ fit }}, step)

    union all

    select window_id, a.term as term_a, b.term as term_b, -a.total * b.mean as product
    from item_means as a
    inner join item_means as b using (window_id, item_id)
    where a.term <= b.term
),

sums as (
    select window_id, term_a, term_b, {{ exact_sum('product', fine=true) }} as product
    from parts
    group by window_id, term_a, term_b
)

select
    {{ fit }},
    windows.step,
    sums.term_a,
    sums.term_b,
    sums.product + case
        when sums.term_a = sums.term_b and sums.term_a < {{ price_term() }} then {{ var('price_lead_penalty') }} else 0
    end as product
from sums
inner join windows using (window_id)
