-- One row per market and month of sale (ours): what its passengers paid, and a price index that compares each carrier
-- and route only with itself.

with months as (
    select
        series,
        month,
        {{ exact_sum('passengers', fine=true) }} as passengers,
        {{ exact_sum('revenue', fine=true) }} as revenue,
        {{ exact_sum('case when km > 0 then revenue end', fine=true) }} as measured_revenue,
        {{ exact_sum('km * passengers', fine=true) }} as passenger_km
    from {{ ref('series_sales') }}
    where revenue is not null and passengers > 0
    group by series, month
),

levels as (
    select
        series,
        term,
        effect - first_value(effect) over (partition by series, chain order by term) as ln_value,
        row_number() over (partition by series, chain order by term) = 1 as is_new_base
    from {{ ref('price_index_fits') }}
    where dated_by = 'sale'
)

select
    months.series,
    months.month,
    cast(round(months.passengers) as bigint) as passengers,
    months.revenue / months.passengers as average_fare,
    months.measured_revenue / nullif(months.passenger_km, 0) as yield,
    {{ var('price_base_value') }} * exp(levels.ln_value) as value,
    coalesce(levels.is_new_base, false) as is_new_base
from months
left join levels on months.series = levels.series and levels.term = {{ day_term('months.month') }}
