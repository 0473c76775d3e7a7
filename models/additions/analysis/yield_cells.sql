-- One row per regional series or market, flight date, leg count and cell. Each itinerary is in two cells: that of its
-- route, carrier and currency, and that of its lead time. This is the analysis' only pass over single itineraries.

{% set positions = range(1, var('max_flights') | int + 1) %}
{% set legs = 'leg_' ~ positions | join(', leg_') %}
{% set products = {
    'sum_usd_usd': 'price_usd * price_usd', 'sum_usd_km': 'price_usd * priced_km', 'sum_km_km': 'priced_km * priced_km'
} %}

with itineraries as (
    select
        series, flight_date, flights, route, carrier, lead_days, km, price_usd, transacted_usd, usd_per_series_unit,
        case when is_retained then offered_currency else transacted_currency end as currency,
        issue_date as price_date
    from {{ ref('priced_itineraries') }}
    union all
    select
        series, flight_date, flights, route, cast(null as string) as carrier, lead_days, km, price_usd,
        cast(null as double) as transacted_usd, usd_per_series_unit, currency,
        search_date as price_date
    from {{ ref('stand_ins') }}
),

fx_rates as (
    select * from {{ ref('fx_rates') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
    where is_first_listing
),

converted as (
    select
        itineraries.*,
        {% for n in positions -%}
            {{ without_time(item_at('itineraries.route', n)) }} as leg_{{ n }},
        {% endfor -%}
        itineraries.price_usd * itineraries.usd_per_series_unit / fx_rates.usd_per_unit as price,
        case when itineraries.price_usd is not null then itineraries.km end as priced_km
    from itineraries
    left join fx_rates on itineraries.price_date = fx_rates.date and itineraries.currency = fx_rates.currency
),

cells as (
    select
        series, flight_date, flights, carrier, currency, lead_days, {{ legs }},
        count(*) as itineraries,
        count(price_usd) as priced,
        {{ exact_sum('priced_km') }} as priced_km,
        {{ exact_sum('price_usd') }} as priced_usd,
        {{ exact_sum('case when transacted_usd is not null then km end') }} as paid_km,
        {{ exact_sum('transacted_usd') }} as paid_usd,
        -- Summed in millions, so that the square of the largest price allowed still fits a decimal.
        {% for name, product in products.items() -%}
            case when lead_days is not null then {{ exact_sum(product ~ ' / 1e6', fine=true) }} * 1e6 end as {{ name }},
        {% endfor -%}
        case when lead_days is null then {{ exact_sum('price', fine=true) }} end as priced_amount
    from converted
    group by grouping sets ( -- noqa: PRS
        (series, flight_date, flights, carrier, currency, {{ legs }}),
        (series, flight_date, flights, lead_days)
    )
)

select
    cells.series,
    cells.flights,
    from_1.airport_code || '-' || to_1.airport_code
    {% for n in positions[1:] -%}
        || coalesce('/' || nullif(from_{{ n }}.airport_code, to_{{ n - 1 }}.airport_code), '')
        || coalesce('-' || to_{{ n }}.airport_code, '')
    {% endfor -%}
        as airports,
    cells.carrier,
    cells.currency,
    cells.lead_days,
    cells.itineraries,
    cells.priced,
    cells.priced_km,
    cells.priced_usd,
    cells.priced_amount,
    {% for name in products -%}
        cells.{{ name }},
    {% endfor -%}
    cells.flight_date,
    cells.paid_km,
    cells.paid_usd
from cells
{% for n in positions -%}
    left join airports as from_{{ n }} on {{ origin_id_of('cells.leg_' ~ n) }} = from_{{ n }}.airport_id
    left join airports as to_{{ n }} on {{ destination_id_of('cells.leg_' ~ n) }} = to_{{ n }}.airport_id
{% endfor %}
