-- One row per market, month and item that earned something (ours): the ln of its average fare, and its share of the
-- month's revenue. It has the form of price_cells, with a month for both the step and the day, so one solver fits both.

with items as (
    select
        series,
        month,
        concat_ws(' ', carrier, origin, destination) as item,
        {{ exact_sum('passengers', fine=true) }} as passengers,
        {{ exact_sum('revenue', fine=true) }} as revenue
    from {{ ref('series_sales') }}
    where revenue is not null
    group by series, month, carrier, origin, destination
)

select
    series,
    'sale' as dated_by,
    cast(12 * year(month) + month(month) as integer) as step,
    month as day,
    item,
    cast(null as integer) as band_term,
    revenue / {{ exact_sum('revenue', fine=true, over='(partition by series, month)') }} as weight,
    ln(revenue / passengers) as ln_price,
    cast(null as double) as ln_lead
from items
where revenue > 0
