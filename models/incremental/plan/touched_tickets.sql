-- One row per ticket that this build screens again, and one with no ticket_id for each issue date that it screens
-- whole. A ticket's records from before `since_date` have not changed, so a void or refund needs no earlier delivery.

{% set flights, days = ref('stg_ticket_flights'), ref('delivered_days') %}
{# An issue date is screened whole if a change calls for it, or if the changed deliveries hold most of its rows. #}
{% set whole_dates %}
    select days.price_date
    from {{ days }} as days
    inner join {{ due('tickets') }} on days.price_date between due.first_date and due.last_date
    where days.kind = 'tickets'
    union distinct
    select days.price_date
    from {{ days }} as days
    left join (select distinct * from {{ due('delivery') }}) as due
        on days.delivery_id = due.name and days.price_date between due.first_date and due.last_date
    where days.kind = 'tickets' and days.price_date > {{ undated() }}
    group by days.price_date
    having
        sum(case when due.name is not null then days.delivered_rows end)
        >= {{ var('whole_date_share') }} * sum(days.delivered_rows)
{% endset %}
{% set is_whole = listed_in('issue_date', whole_dates, 'date') %}
{% set deliveries = 'select delivery_id from ' ~ days ~ " where kind = 'tickets' and " %}
{% set with_undated_rows = listed_in('delivery_id', deliveries ~ 'price_date = ' ~ undated()) %}
{% set received_since = 'last_received_date >= (select min(first_date) from ' ~ due('received') ~ ')' %}

with departing as (
    select ticket_id, issue_date
    from {{ flights }}
    where
        (flight_seq = 1 and {{ in_due_range('cast(departure_local as date)', 'departure') }})
        or {{ in_due_range('received_date', 'departure') }}
),

touched as (
    select ticket_id, issue_date, received_date as since_date
    from {{ flights }}
    where
        {{ listed_in('delivery_id', 'select name from ' ~ due('delivery')) }}
        and {{ in_due_range('issue_date', 'delivery') }} and not {{ is_whole }}

    union all

    select ticket_id, issue_date, received_date as since_date
    from {{ flights }}
    where
        {{ listed_in('delivery_id', deliveries ~ received_since) }}
        and {{ in_due_range('received_date', 'received') }} and not {{ is_whole }}

    union all

    select ticket_id, issue_date, {{ undated() }} as since_date
    from {{ flights }}
    semi join departing using (ticket_id, issue_date)
    where
        not {{ is_whole }} and (
            {% for column in ("''", 'origin', 'destination', 'carrier') -%}
                {{ 'or ' if not loop.first }}{{ listed_in(column, 'select name from ' ~ due('departure')) }}
            {% endfor %}
        )
),

-- A void with no issue date may belong to any sale with its id, so all of those are screened together.
linked as (
    select ticket_id
    from {{ flights }}
    where
        {{ with_undated_rows }} and issue_date = {{ undated() }}
        and ticket_id in (
            select ticket_id from touched
            union all
            select ticket_id from {{ flights }}
            where {{ is_whole }} and {{ listed_in('delivery_id', deliveries ~ 'price_date in (' ~ whole_dates ~ ')') }}
        )
),

tickets as (
    select * from touched
    union all
    select ticket_id, issue_date, {{ undated() }} as since_date
    from {{ flights }}
    semi join linked using (ticket_id)
    where {{ 'false' if with_undated_rows == 'false' else 'not ' ~ is_whole }}
)

select ticket_id, issue_date, min(since_date) as since_date
from tickets
group by ticket_id, issue_date
union all
select cast(null as string) as ticket_id, price_date as issue_date, cast(null as date) as since_date
from ({{ whole_dates }}) as whole_dates
