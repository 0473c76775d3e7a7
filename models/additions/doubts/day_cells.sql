-- One row per series, flight date, breakdown and cell: the day's itineraries, summed for the second opinions (ours).
-- The breakdown `all` crosses carrier, currency, flights, distance band and lead time. Each of the others cuts the day
-- one way. World's cells are the series that it pools.

{% set sums = ['prices', 'priced_usd', 'priced_km', 'paid_usd', 'paid_km'] %}
{% set breakdowns = {
    'all': "concat_ws(' ', carrier, currency, flights, distance_band, lead_days)",
    'carrier': 'carrier',
    'contributor': 'contributor',
    'currency': 'currency',
    'issue_date': 'cast(days_before as string)',
} %}

with itineraries as (
    select
        series, flight_date, flights, carrier, contributor, km, lead_days, price_usd, transacted_usd,
        case when is_retained then offered_currency else transacted_currency end as currency,
        issue_date as price_date
    from {{ ref('priced_itineraries') }}
    union all
    select
        series, flight_date, flights, cast(null as string) as carrier, cast(null as string) as contributor, km,
        lead_days, price_usd, cast(null as double) as transacted_usd, currency,
        search_date as price_date
    from {{ ref('stand_ins') }}
),

finest as (
    select
        series, flight_date, carrier, contributor, currency, flights, lead_days,
        {{ days_between('price_date', 'flight_date') }} as days_before,
        cast(floor(log2(greatest(km, 1))) as integer) as distance_band,
        count(price_usd) as prices,
        {{ exact_sum('price_usd') }} as priced_usd,
        {{ exact_sum('case when price_usd is not null then km end') }} as priced_km,
        {{ exact_sum('transacted_usd') }} as paid_usd,
        {{ exact_sum('case when transacted_usd is not null then km end') }} as paid_km
    from itineraries
    group by all
),

-- Routes are many, so those that are too small to move the value are pooled.
routes as (
    select
        series, flight_date, airports,
        sum(priced) as prices,
        {% for name in sums[1:] -%}
            {{ exact_sum(name) }} as {{ name }},
        {% endfor -%}
        {% for name in sums[1:] -%}
            {{ 'or ' if not loop.first }}{{ exact_sum(name) }}
            >= {{ var('doubt_route_share') }} * cast(sum(sum({{ exact(name) }})) over one_day as double)
        {% endfor -%}
            as is_large
    from {{ ref('yield_cells') }}
    where lead_days is null
    group by series, flight_date, airports
    window one_day as (partition by series, flight_date)
),

series_prices as (
    select series, flight_date, sum(prices) as prices
    from finest
    group by series, flight_date
),

world_parts as (
    select
        world.series,
        parts.flight_date,
        parts.series as cell,
        series_prices.prices,
        parts.total_km * world_weights.world_weight as priced_km,
        parts.rrpk
    from {{ ref('daily_index') }} as parts
    inner join {{ ref('world_weights') }} as world_weights using (series, flight_date)
    inner join series_prices using (series, flight_date)
    inner join {{ ref('all_series') }} as world on world.kind = 'world'
    where parts.rrpk is not null
),

parts as (
    {% for breakdown, cell in breakdowns.items() -%}
        select series, flight_date, '{{ breakdown }}' as breakdown, {{ cell }} as cell, {{ sums | join(', ') }}
        from finest
        union all
    {% endfor -%}
    select
        series, flight_date, 'route' as breakdown, case when is_large then airports end as cell, {{ sums | join(', ') }}
    from routes
    union all
    select
        series, flight_date, 'series' as breakdown, cell, prices, rrpk * priced_km as priced_usd, priced_km,
        null as paid_usd, null as paid_km
    from world_parts
)

select
    series,
    breakdown,
    coalesce(cell, '') as cell,
    cast(sum(prices) as bigint) as prices,
    {% for name in sums[1:] -%}
        coalesce({{ exact_sum(name, fine=true) }}, 0) as {{ name }},
    {% endfor -%}
    flight_date
from parts
group by series, flight_date, breakdown, coalesce(cell, '')
