-- One row per series, priced flight date, breakdown and cell that the day has or usually has: its shares of the day's
-- USD and km, beside those that were paid and those that are usual (ours). A cell is tame if its price moved about as
-- much as the median cell's.

{% set wild = var('doubt_wild_ratio') %}

with days as (
    select * from {{ ref('usual_spans') }}
    where rrpk > 0
),

own as (
    select * from {{ ref('day_cells') }}
    semi join days using (series, flight_date)
),

usual as (
    select
        series, days.flight_date, cells.breakdown, cells.cell, cells.weight, cells.price_weight,
        cells.rrpk as usual_rrpk
    from days
    inner join {{ ref('usual_cells') }} as cells using (series, first_date, last_date)
),

cells as (
    select
        series, flight_date, breakdown, cell,
        {% for name in ('prices', 'priced_usd', 'priced_km', 'paid_usd', 'paid_km') -%}
            coalesce(own.{{ name }}, 0) as {{ name }},
        {% endfor -%}
        usual.price_weight,
        coalesce(usual.weight, 0) as usual_km,
        coalesce(usual.weight * usual.usual_rrpk, 0) as usual_usd,
        own.priced_usd / nullif(own.priced_km, 0) / usual.usual_rrpk as price_change
    from own
    full join usual using (series, flight_date, breakdown, cell)
),

shares as (
    select
        *,
        {% for name in ('priced_usd', 'priced_km', 'paid_usd', 'paid_km', 'usual_usd', 'usual_km') -%}
            {{ name }} / nullif({{ exact_sum(name, fine=true, over='one_day') }}, 0) as {{ name }}_share,
        {% endfor -%}
        price_weight / nullif({{ exact_sum('price_weight', fine=true, over='one_day') }}, 0)
        * sum(case when price_weight is not null then prices end) over one_day as expected_prices,
        2 * sum({{ exact('case when price_change is not null then usual_km end', fine=true) }}) over by_change
        >= sum({{ exact('case when price_change is not null then usual_km end', fine=true) }}) over one_day
            as is_upper_half
    from cells
    window
        one_day as (partition by series, flight_date, breakdown),
        by_change as (partition by series, flight_date, breakdown order by price_change)
)

select
    *,
    price_change / nullif(min(case when is_upper_half then price_change end) over one_day, 0)
    between 1 / {{ wild }} and {{ wild }} as is_tame
from shares
window one_day as (partition by series, flight_date, breakdown)
