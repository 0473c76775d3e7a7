-- One row per matched ticket (§3.2). Of the cuts with every package priced, it takes the one with most flights
-- exact, then most by average, then the lowest sum. A full tie goes to the lowest cut number, which moves no price.

with packages as (
    select
        *,
        last_flight - first_flight + 1 as package_flights
    from {{ ref('priced_packages') }}
),

cuts as (
    select * from {{ ref('cuts') }}
),

priced_cuts as (
    select
        packages.ticket_id,
        packages.issue_date,
        cuts.cut,
        -sum(case when packages.tier = 'exact' then packages.package_flights else 0 end) as minus_exact_flights,
        -sum(case when packages.tier = 'average' then packages.package_flights else 0 end) as minus_average_flights,
        {{ exact_sum('packages.package_usd') }} as offered_usd,
        min(packages.currency) as offered_currency
    from packages
    inner join cuts
        on
            packages.flights = cuts.flights
            and packages.first_flight = cuts.first_flight
            and packages.last_flight = cuts.last_flight
    group by packages.ticket_id, packages.issue_date, packages.flights, cuts.cut
    having sum(packages.package_flights) = packages.flights
),

tickets as (
    select
        ticket_id,
        issue_date,
        {{ lowest(['minus_exact_flights', 'minus_average_flights', 'offered_usd', 'cut', 'offered_currency']) }} as best
    from priced_cuts
    group by ticket_id, issue_date
)

select
    tickets.ticket_id,
    tickets.issue_date,
    tickets.best.cut,
    tickets.best.offered_usd,
    tickets.best.offered_currency,
    cast(-tickets.best.minus_exact_flights as integer) as exact_flights,
    cast(-tickets.best.minus_average_flights as integer) as average_flights
from tickets
