-- One row per delivered ticket row (§3.1), with the contract's defaults.
-- Withdrawn deliveries are here too, so that a build can tell what their loss touches.

select
    delivery_id,
    coalesce(is_set_aside, false) as is_set_aside,
    -- Keys are never null, so that they join.
    coalesce(ticket_id, '') as ticket_id,
    coalesce(issue_date, {{ undated() }}) as issue_date,
    coalesce(source, 'settlement') as source,
    coalesce(contributor, '') as contributor,
    coalesce(received_date, issue_date, {{ undated() }}) as received_date,
    coalesce(transaction, 'sale') as transaction,
    flight_seq,
    origin,
    destination,
    departure_local,
    departure_offset_minutes,
    coalesce(is_untimed, false) as is_untimed,
    coalesce(is_turnaround, false) as is_turnaround,
    cabin,
    carrier,
    booking_class,
    coalesce(mode, 'air') as mode,
    coalesce(service, 'scheduled') as service,
    coalesce(is_award, false) as is_award,
    price,
    currency
from {{ source('workspace', 'tickets') }}
