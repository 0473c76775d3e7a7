-- One row per distinct ticket row (§3.1), but for those of a record that had an unreadable row. A void or refund that
-- gives no issue date belongs to its ticket_id's latest sale issued by the day it was received (ours).

{% set rows = ref('ticket_rows') %}
{% set is_undated_void = "issue_date = " ~ undated() ~ " and transaction in ('void', 'refund') and ticket_id <> ''" %}
{% set passed_on %}
    source, contributor, transaction, flight_seq, origin, destination, is_untimed, is_turnaround, cabin, carrier,
    booking_class, mode, service, is_award, price, currency
{% endset %}
{% set columns = 'ticket_id, issue_date, received_date, departure_local, ' ~ passed_on %}

with voids as (
    select ticket_id, received_date from {{ rows }}
    where {{ is_undated_void }}
),

voided_sales as (
    select
        voids.ticket_id as voided_id,
        voids.received_date as voided_on,
        max(sales.issue_date) as sale_date
    from voids
    inner join {{ rows }} as sales on voids.ticket_id = sales.ticket_id and voids.received_date >= sales.issue_date
    where sales.transaction = 'sale' and not sales.is_set_aside
    group by voids.ticket_id, voids.received_date
),

dated as (
    select
        flights.ticket_id,
        coalesce(voided_sales.sale_date, flights.issue_date) as issue_date,
        flights.received_date,
        {{ clock_at_origin('flights', 'origins.time_zone') }} as departure_local,
        flights.is_set_aside,
        {{ passed_on }}
    from {{ rows }} as flights
    left join voided_sales
        on
            case when {{ is_undated_void }} then flights.ticket_id end = voided_sales.voided_id
            and flights.received_date = voided_sales.voided_on
    left join {{ ref('stg_airports') }} as origins on flights.origin = origins.airport_code and origins.is_first_listing
),

-- Making every row distinct is slow, and few tickets need it.
irregular_tickets as (
    select ticket_id
    from {{ rows }}
    group by ticket_id
    having count(*) > bit_count(bit_or({{ flight_bit() }})) or bool_or(is_set_aside)
)

select {{ columns }}
from dated
anti join irregular_tickets using (ticket_id)
union all
select distinct {{ columns }}
from dated
semi join irregular_tickets using (ticket_id)
qualify not bool_or(dated.is_set_aside) over (
    partition by ticket_id, issue_date, source, contributor, received_date, transaction
)
