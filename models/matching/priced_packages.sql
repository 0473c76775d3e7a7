-- One row per issued package, priced by the first tier that can (§3.2): exact, average, cheapest.
-- The average is over tickets with the same issue date and flight date (ours), so later data cannot move a past day.

with packages as (
    select * from {{ ref('issued_packages') }}
),

averages as (
    select
        issue_date,
        flight_date,
        route,
        {{ exact_sum('exact_usd') }} / count(*) as average_usd,
        cast(count(*) as integer) as exact_matches,
    from packages
    where exact_usd is not null
    group by issue_date, flight_date, route
)

select
    packages.ticket_id,
    packages.issue_date,
    packages.flight_date,
    packages.flights,
    packages.first_flight,
    packages.last_flight,
    case
        when packages.exact_usd is not null then 'exact'
        when averages.average_usd is not null then 'average'
        else 'cheapest'
    end as tier,
    coalesce(packages.exact_usd, averages.average_usd, packages.cheapest_usd) as package_usd,
    case
        when packages.exact_usd is null and averages.average_usd is not null then averages.exact_matches
        else packages.offers
    end as observations,
    packages.currency,
from packages
left join averages
    on packages.issue_date = averages.issue_date
    and packages.flight_date = averages.flight_date
    and packages.route = averages.route
