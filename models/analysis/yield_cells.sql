-- One row per regional series, flight date, leg count and cell, where each itinerary is in two cells: that of its
-- route, carrier and currency, and that of its lead time. This is the analysis' only pass over single itineraries.

{{ config(materialized='incremental', partition_by='flight_date', pre_hook='{{ forget_restated_days() }}') }}

{% set positions = range(1, var('max_flights') | int + 1) %}

with itineraries as (
    select
        series, flight_date, flights, route, carrier, lead_days, km, price_usd,
        case when is_retained then offered_currency else transacted_currency end as currency,
        issue_date as price_date
    from {{ ref('priced_itineraries') }}
    where {{ in_restated_days('flight_date') }}
    union all
    select
        series, flight_date, flights, route, cast(null as string) as carrier, lead_days, km, price_usd,
        currency,
        search_date as price_date
    from {{ ref('stand_ins') }}
    where {{ in_restated_days('flight_date') }}
),

fx_rates as (
    select * from {{ ref('fx_rates') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
),

converted as (
    select
        itineraries.*,
        {% for n in positions -%}
            {{ origin_id_of(item_at('itineraries.route', n)) }} as origin_{{ n }},
            {{ destination_id_of(item_at('itineraries.route', n)) }} as destination_{{ n }},
        {% endfor -%}
        itineraries.price_usd / fx_rates.usd_per_unit as price,
        case when itineraries.price_usd is not null then itineraries.km end as priced_km
    from itineraries
    left join fx_rates on itineraries.price_date = fx_rates.date and itineraries.currency = fx_rates.currency
),

cells as (
    select
        series, flight_date, flights, carrier, currency, lead_days,
        {% for n in positions -%}
            origin_{{ n }}, destination_{{ n }},
        {% endfor -%}
        count(*) as itineraries,
        count(price_usd) as priced,
        {{ exact_sum('priced_km') }} as priced_km,
        {{ exact_sum('price_usd') }} as priced_usd,
        {{ exact_sum('price', fine=true) }} as priced_amount,
        -- In millions, so that the largest price allowed still fits a decimal.
        {{ exact_sum('price_usd * price_usd / 1e6', fine=true) }} * 1e6 as sum_usd_usd,
        {{ exact_sum('price_usd * priced_km / 1e6', fine=true) }} * 1e6 as sum_usd_km,
        {{ exact_sum('priced_km * priced_km / 1e6', fine=true) }} * 1e6 as sum_km_km
    from converted
    group by grouping sets (
        (series, flight_date, flights, carrier, currency{% for n in positions %}, origin_{{ n }}, destination_{{ n }}{% endfor %}),
        (series, flight_date, flights, lead_days)
    )
)

select
    cells.series,
    cells.flights,
    from_1.airport_code || '-' || concat_ws(
        '-',
        {% for n in positions -%}
            to_{{ n }}.airport_code
            {%- if not loop.last %} || coalesce('/' || nullif(from_{{ n + 1 }}.airport_code, to_{{ n }}.airport_code), ''),{% endif %}
        {% endfor -%}
    ) as airports,
    cells.carrier,
    cells.currency,
    cells.lead_days,
    cells.itineraries,
    cells.priced,
    cells.priced_km,
    cells.priced_usd,
    case when cells.lead_days is null then cells.priced_amount end as priced_amount,
    {% for name in ('sum_usd_usd', 'sum_usd_km', 'sum_km_km') -%}
        case when cells.lead_days is not null then cells.{{ name }} end as {{ name }},
    {% endfor -%}
    cells.flight_date
from cells
{% for n in positions -%}
    left join airports as from_{{ n }} on cells.origin_{{ n }} = from_{{ n }}.airport_id
    left join airports as to_{{ n }} on cells.destination_{{ n }} = to_{{ n }}.airport_id
{% endfor %}
