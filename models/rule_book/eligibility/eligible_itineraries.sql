-- One row per eligible itinerary (§3.0): a ticket that no rule of `ticket_screening` excludes, whether or not it has
-- flown yet.

select
    ticket_id,
    issue_date,
    series,
    cabin,
    flights,
    km,
    lead_days,
    bookings,
    carrier,
    contributor,
    transacted_usd,
    transacted_currency,
    filed_under as flight_date
from {{ ref('screened_tickets') }}
where exclusion is null
