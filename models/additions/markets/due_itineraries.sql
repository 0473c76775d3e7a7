-- One row per ticket to price: its flight date is before the as-of date (§5.1), and it is eligible, or else sound and
-- in a cabin that some market has (ours). Those others are kept apart from the eligible ones: they are averaged by
-- cabin, and cross-referenced by cabin and set of regions, under a name of that form in place of a series.

{% set passed_on %}
    cabin, flights, km, lead_days, bookings, carrier, contributor, transacted_usd, transacted_currency
{% endset %}

with market_cabins as (
    select distinct cabin from {{ ref('stg_markets') }}
),

tickets as (
    select ticket_id, issue_date, true as is_eligible, series, flight_date, {{ passed_on }}
    from {{ ref('eligible_itineraries') }}

    union all

    select
        ticket_id, issue_date, false as is_eligible,
        cabin || ' ' || cast(region_set as string) as series,
        filed_under as flight_date,
        {{ passed_on }}
    from {{ ref('screened_tickets') }} as others
    cross join {{ ref('coverage') }} as coverage
    semi join market_cabins using (cabin)
    where
        others.exclusion is not null and others.is_sound
        and others.lead_days between coverage.min_lead_days and coverage.max_lead_days
)

select
    tickets.*,
    {{ route_of('tickets.bookings') }} as route
from tickets
inner join {{ ref('stg_build') }} as build on tickets.flight_date < build.as_of
