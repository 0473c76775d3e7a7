-- One row per delivery of tickets or offers, issue or search date, contributor and currency: how much it holds.
-- A delivery never changes, so each is read once, and a withdrawn one keeps its rows.

{% set unread = 'select delivery_id from ' ~ ref('stg_deliveries')
    ~ (' anti join ' ~ this ~ ' using (delivery_id)' if is_incremental() else '') ~ ' where is_active' %}

{% for kind, flights, day in (
    ('tickets', ref('stg_ticket_flights'), 'issue_date'), ('offers', ref('stg_offer_flights'), 'search_date')
) -%}
    select
        '{{ kind }}' as kind,
        {{ day }} as price_date,
        contributor,
        currency,
        count(*) as delivered_rows,
        count(case when flight_seq = 1 then 1 end) as itineraries,
        {{ 'max(received_date)' if kind == 'tickets' else 'cast(null as date)' }} as last_received_date,
        delivery_id
    from {{ flights }}
    where {{ listed_in('delivery_id', unread ~ " and kind = '" ~ kind ~ "'") }}
    group by {{ day }}, contributor, currency, delivery_id
    {{ 'union all' if not loop.last }}
{% endfor %}
