-- One row per ticket: the record that ranks first (§3.0), the transacted price, and whether it was cancelled.

{% set records = ref('dated_records') %}

-- Most tickets have one record, and need no ranking.
with contested_tickets as (
    select
        ticket_id,
        issue_date,
        cast(count(*) as integer) as records
    from {{ records }}
    group by ticket_id, issue_date
    having count(*) > 1
),

ranked as (
    select
        records.*,
        contested_tickets.records,
        row_number() over (
            partition by records.ticket_id, records.issue_date
            order by
                records.is_withheld asc,
                records.is_late asc,
                records.is_complete desc,
                records.transaction = 'sale' desc,
                records.source = 'settlement' desc,
                records.received_date desc,
                nullif(records.contributor, '') asc nulls last,
                records.transaction asc
        ) as record_rank
    from {{ records }} as records
    inner join contested_tickets
        on records.ticket_id = contested_tickets.ticket_id and records.issue_date = contested_tickets.issue_date
),

{% set gives_price = "transaction = 'sale' and not is_late and not is_withheld and price_usd is not null" %}

contested as (
    select
        *,
        {% for column in ('price_usd', 'price', 'currency') -%}
            min_by({{ column }}, case when {{ gives_price }} then record_rank end) over ticket as sale_{{ column }},
        {% endfor -%}
        min(case when transaction in ('void', 'refund') and not is_withheld then received_date end)
            over ticket as cancelled_date
    from ranked
    window ticket as (partition by ticket_id, issue_date)
),

uncontested as (
    select
        records.*,
        1 as records,
        1 as record_rank,
        {% for column in ('price_usd', 'price', 'currency') -%}
            case when {{ gives_price }} then records.{{ column }} end as sale_{{ column }},
        {% endfor -%}
        case when records.transaction in ('void', 'refund') then records.received_date end as cancelled_date
    from {{ records }} as records
    anti join contested_tickets
        on records.ticket_id = contested_tickets.ticket_id and records.issue_date = contested_tickets.issue_date
),

winners as (
    select * from contested
    where record_rank = 1
    union all
    select * from uncontested
)

select
    *,
    coalesce(cancelled_date < coalesce(flight_date, {{ end_of_time() }}), false) as is_cancelled
from winners
