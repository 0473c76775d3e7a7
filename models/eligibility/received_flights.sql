-- One row per distinct ticket row that counts in this build (§3.1): of an active delivery, received before the
-- as-of date, and not part of a record that had an unreadable row.

{{ config(materialized='view') }}

{% set staged = of_touched_tickets(ref('stg_ticket_flights')) %}
{% set columns %}
    ticket_id, issue_date, source, contributor, received_date, transaction, flight_seq, origin, destination,
    departure_local, origin_id, destination_id, flight_key, cabin, carrier, booking_class, mode, service, is_award,
    price, currency
{% endset %}

-- Making every row distinct is slow, and few tickets need it.
with irregular_tickets as (
    select ticket_id
    from {{ staged }}
    where is_active
    group by ticket_id
    having count(*) > bit_count(bit_or({{ flight_bit() }})) or bool_or(is_set_aside)
),

regular_rows as (
    select {{ columns }}
    from {{ staged }} as staged
    anti join irregular_tickets using (ticket_id)
    where staged.is_active
),

irregular_rows as (
    select distinct {{ columns }}
    from {{ staged }} as staged
    semi join irregular_tickets using (ticket_id)
    where staged.is_active
    qualify not bool_or(staged.is_set_aside) over (
        partition by ticket_id, issue_date, source, contributor, received_date, transaction
    )
),

flights as (
    select * from regular_rows
    union all
    select * from irregular_rows
)

select flights.*
from flights
inner join {{ ref('stg_build') }} as build on flights.received_date < build.as_of
