-- One row per ticket to screen again: it has a row in a changed delivery, a record that the as-of date has passed,
-- or a price whose rate has changed. Empty when the build starts from nothing, and screens every ticket.

{% set flights = ref('stg_ticket_flights') %}
{% set changes = ref('pending_changes') %}

with as_of_move as (
    select
        min(input_date) as first_date,
        max(input_date) - 1 as last_date
    from {{ changes }}
    where kind = 'as_of'
),

delivered_or_withdrawn as (
    select
        ticket_id,
        issue_date
    from {{ flights }}
    where {{ in_changed_deliveries('delivery_id') }}
),

passed_by_as_of as (
    select
        flights.ticket_id,
        flights.issue_date
    from {{ flights }} as flights
    inner join as_of_move on flights.received_date between as_of_move.first_date and as_of_move.last_date
    where {{ within('flights.received_date', changed_dates('as_of')) }}
),

rate_changed as (
    select
        flights.ticket_id,
        flights.issue_date
    from {{ flights }} as flights
    semi join {{ changes }} as changes
        on changes.kind = 'rate' and flights.issue_date = changes.input_date and flights.currency = changes.name
    where {{ within('flights.issue_date', changed_dates('rate')) }}
),

touched as (
    select * from delivered_or_withdrawn
    union all
    select * from passed_by_as_of
    union all
    select * from rate_changed
)

select distinct
    ticket_id,
    issue_date
from touched
where {{ is_catching_up() | lower }}
