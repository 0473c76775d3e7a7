-- One row per series and itinerary of its value: each eligible ticket, priced or not, and each offer that stood in
-- for tickets. These are the priced itineraries that every publication keeps (§4.4).

{% set positions = range(1, var('max_flights') | int + 1) %}

with tickets as (
    select * from {{ ref('priced_itineraries') }}
),

stand_ins as (
    select
        {% for n in positions -%}
            {{ item_at('route', n) }} as key_{{ n }},
        {% endfor -%}
        *
    from {{ ref('stand_ins') }}
),

airports as (
    select * from {{ ref('stg_airports') }}
    where is_first_listing
)

select
    series,
    ticket_id,
    cast(null as string) as offered_flights,
    issue_date as price_date,
    flights,
    km,
    lead_days,
    offered_usd,
    transacted_usd,
    model_usd,
    verdict,
    price_usd,
    case when is_retained then offered_currency else transacted_currency end as currency,
    flight_date
from tickets

union all

select
    stand_ins.series,
    cast(null as string) as ticket_id,
    concat_ws(
        ' / '
        {%- for n in positions -%}
            ,
            from_{{ n }}.airport_code || '-' || to_{{ n }}.airport_code || ' '
            || left(
                cast({{ departure_local_of('stand_ins.key_' ~ n) }} as string),
                case when {{ is_untimed('stand_ins.key_' ~ n) }} then 10 else 16 end
            )
        {%- endfor %}
    ) as offered_flights,
    stand_ins.search_date as price_date,
    stand_ins.flights,
    stand_ins.km,
    stand_ins.lead_days,
    stand_ins.price_usd as offered_usd,
    cast(null as double) as transacted_usd,
    cast(null as double) as model_usd,
    'stand_in' as verdict,
    stand_ins.price_usd,
    stand_ins.currency,
    stand_ins.flight_date
from stand_ins
{% for n in positions -%}
    left join airports as from_{{ n }} on {{ origin_id_of('stand_ins.key_' ~ n) }} = from_{{ n }}.airport_id
    left join airports as to_{{ n }} on {{ destination_id_of('stand_ins.key_' ~ n) }} = to_{{ n }}.airport_id
{% endfor %}
