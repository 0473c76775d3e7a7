-- One row per ticket: why it was excluded, or how it was priced (§3.0 to §5.1).

with tickets as (
    select * from {{ ref('screened_tickets') }}
),

priced as (
    select * from {{ ref('priced_itineraries') }}
)

select
    nullif(tickets.ticket_id, '') as ticket_id,
    nullif(tickets.issue_date, {{ undated() }}) as issue_date,
    tickets.exclusion,
    case when tickets.exclusion is null then tickets.series end as series,
    case when tickets.exclusion is null then tickets.filed_under end as flight_date,
    case when tickets.exclusion is null then tickets.flights end as flights,
    case when tickets.exclusion is null then tickets.km end as km,
    case when tickets.exclusion is null then tickets.transacted_usd end as transacted_usd,
    priced.offered_usd,
    priced.exact_flights,
    priced.average_flights,
    priced.model_usd,
    priced.price_usd,
    priced.verdict,
    tickets.lead_days,
    tickets.carrier,
    tickets.transacted_price,
    tickets.transacted_currency,
    tickets.unlisted_code,
    tickets.records,
    tickets.source,
    nullif(tickets.contributor, '') as contributor,
    nullif(tickets.received_date, {{ undated() }}) as received_date,
    tickets.transaction,
    tickets.filed_under
from tickets
left join priced
    on
        tickets.filed_under = priced.flight_date
        and tickets.ticket_id = priced.ticket_id
        and tickets.issue_date = priced.issue_date
        and tickets.series = priced.series
