-- One row per series and flown ticket in it. Each ticket was priced once: a market only selects it, and converts its
-- prices to the market's currency at the issue date (ours). The amounts keep their names.

{% set passed_on = [
    'ticket_id', 'issue_date', 'flights', 'km', 'lead_days', 'route', 'carrier', 'contributor', 'transacted_currency',
    'offered_currency', 'exact_flights', 'average_flights', 'verdict', 'flight_date',
] %}
{% set amounts = ['transacted_usd', 'offered_usd', 'model_usd'] %}

select
    series,
    {{ (passed_on + amounts) | join(', ') }},
    is_retained,
    1e0 as usd_per_series_unit
from {{ ref('cross_referenced_itineraries') }}
where is_eligible

union all

select
    members.series,
    {% for column in passed_on -%}
        itineraries.{{ column }},
    {% endfor -%}
    {% for column in amounts -%}
        itineraries.{{ column }} / fx_rates.usd_per_unit as {{ column }},
    {% endfor -%}
    itineraries.is_retained and fx_rates.usd_per_unit is not null as is_retained,
    fx_rates.usd_per_unit as usd_per_series_unit
from {{ ref('market_tickets') }} as members
inner join {{ ref('cross_referenced_itineraries') }} as itineraries
    on
        members.flight_date = itineraries.flight_date and members.ticket_id = itineraries.ticket_id
        and members.issue_date = itineraries.issue_date
inner join {{ ref('stg_markets') }} as markets on members.series = markets.series
left join {{ ref('fx_rates') }} as fx_rates
    on itineraries.issue_date = fx_rates.date and markets.currency = fx_rates.currency
