-- One row per run of consecutive flights of each itinerary whose route was offered on its issue date (§3.2), with
-- the median for its own classes, if there is one, and for the cheapest classes.

with itineraries as (
    select * from {{ ref('eligible_itineraries') }}
    where {{ in_touched_days('flight_date') }}
),

spans as (
    select * from {{ ref('spans') }}
),

eras as (
    select * from {{ ref('eras') }}
),

packages as (
    select
        itineraries.ticket_id,
        itineraries.issue_date,
        itineraries.flight_date,
        itineraries.flights,
        eras.era_start,
        spans.first_flight,
        spans.last_flight,
        {{ items_between('itineraries.route', 'spans.first_flight', 'spans.last_flight') }} as route,
        substring(itineraries.classes, spans.first_flight, spans.last_flight - spans.first_flight + 1) as classes,
    from itineraries
    inner join eras on itineraries.flight_date between eras.era_start and eras.era_end
    inner join spans on itineraries.flights = spans.flights
)

select
    packages.ticket_id,
    packages.issue_date,
    packages.flight_date,
    packages.flights,
    packages.first_flight,
    packages.last_flight,
    packages.route,
    same_classes.median_usd as exact_usd,
    cheapest.median_usd as cheapest_usd,
    coalesce(same_classes.offers, cheapest.offers) as offers,
    coalesce(same_classes.currency, cheapest.currency) as currency,
from packages
inner join {{ ref('cheapest_medians') }} as cheapest
    on packages.era_start = cheapest.era_start
    and packages.issue_date = cheapest.search_date
    and packages.route = cheapest.route
left join {{ ref('package_medians') }} as same_classes
    on packages.era_start = same_classes.era_start
    and packages.issue_date = same_classes.search_date
    and packages.route = same_classes.route
    -- A blank class on a ticket matches nothing exactly, not even a blank.
    and case when instr(packages.classes, '-') = 0 then packages.classes end = same_classes.classes
