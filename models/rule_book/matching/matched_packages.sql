-- One row per package of each matched ticket's chosen cut (§3.2): the evidence for its offered price.

with packages as (
    select * from {{ ref('priced_packages') }}
),

best_cuts as (
    select * from {{ ref('best_cuts') }}
),

cuts as (
    select * from {{ ref('cuts') }}
)

select
    packages.ticket_id,
    packages.issue_date,
    packages.first_flight,
    packages.last_flight,
    packages.tier,
    packages.package_usd,
    packages.observations,
    packages.currency,
    packages.flight_date
from packages
inner join best_cuts on packages.ticket_id = best_cuts.ticket_id and packages.issue_date = best_cuts.issue_date
semi join cuts
    on
        packages.flights = cuts.flights
        and best_cuts.cut = cuts.cut
        and packages.first_flight = cuts.first_flight
        and packages.last_flight = cuts.last_flight
