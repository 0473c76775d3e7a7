-- One row per ticket that this build screens again, besides those of the issue dates that it screens whole.

{{ config(materialized='working') }}

{% set flights = ref('stg_ticket_flights') %}
{% set days = ref('delivered_days') %}
{% set received_since %}
    select delivery_id from {{ days }}
    where last_received_date >= (select min(first_date) from {{ due('received') }})
{% endset %}
{% set with_undated_rows %}
    select delivery_id from {{ days }} where kind = 'tickets' and price_date = {{ undated() }}
{% endset %}

with departing as (
    select ticket_id, issue_date
    from {{ flights }}
    where
        (flight_seq = 1 and {{ in_due_range('cast(departure_local as date)', 'departure') }})
        or {{ in_due_range('received_date', 'departure') }}
),

touched as (
    select ticket_id, issue_date
    from {{ flights }}
    where
        {{ listed_in('delivery_id', 'select name from ' ~ due('delivery')) }}
        and {{ in_due_range('issue_date', 'delivery') }}

    union all

    select ticket_id, issue_date
    from {{ flights }}
    where {{ listed_in('delivery_id', received_since) }} and {{ in_due_range('received_date', 'received') }}

    union all

    select ticket_id, issue_date
    from {{ flights }}
    semi join departing using (ticket_id, issue_date)
    where
        {% for column in ("''", 'origin', 'destination', 'carrier') -%}
            {{ 'or ' if not loop.first }}{{ listed_in(column, 'select name from ' ~ due('departure')) }}
        {% endfor %}
),

-- A void with no issue date may belong to any sale with its id, so all of those are screened together.
linked as (
    select ticket_id
    from {{ flights }}
    where
        {{ listed_in('delivery_id', with_undated_rows) }} and issue_date = {{ undated() }}
        and ticket_id in (
            select ticket_id from touched
            union all
            select ticket_id from {{ flights }}
            where {{ in_whole_issue_dates(deliveries=true) }}
        )
)

select ticket_id, issue_date
from touched
where not {{ in_whole_issue_dates() }}
union distinct
select ticket_id, issue_date
from {{ flights }}
semi join linked using (ticket_id)
where {{ has_rows('(' ~ with_undated_rows ~ ') as deliveries') }} and not {{ in_whole_issue_dates() }}
