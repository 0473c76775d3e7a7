-- One row per issued package whose route was offered on its issue date, priced by the first tier that can (§3.2).
-- The average is over tickets with the same issue date and flight date (ours), so later data cannot move a past day.

with issued as (
    select
        packages.*,
        eras.era_start
    from {{ ref('issued_packages') }} as packages
    inner join {{ ref('eras') }} as eras
        on packages.issue_date = eras.search_date and packages.flight_date between eras.era_start and eras.era_end
),

looked_up as (
    select
        issued.ticket_id,
        issued.issue_date,
        issued.flight_date,
        issued.flights,
        issued.first_flight,
        issued.last_flight,
        issued.route,
        same_classes.median_usd as exact_usd,
        cheapest.median_usd as cheapest_usd,
        coalesce(same_classes.offers, cheapest.offers) as offers,
        coalesce(same_classes.currency, cheapest.currency) as currency
    from issued
    inner join {{ ref('cheapest_medians') }} as cheapest
        on
            issued.era_start = cheapest.era_start and issued.issue_date = cheapest.search_date
            and issued.route = cheapest.route
    left join {{ ref('package_medians') }} as same_classes
        on
            issued.era_start = same_classes.era_start and issued.issue_date = same_classes.search_date
            and issued.bookings = same_classes.bookings
),

averages as (
    select
        issue_date,
        flight_date,
        route,
        {{ exact_sum('exact_usd') }} / count(*) as average_usd,
        cast(count(*) as integer) as exact_matches
    from looked_up
    where exact_usd is not null
    group by issue_date, flight_date, route
)

select
    looked_up.ticket_id,
    looked_up.issue_date,
    looked_up.flight_date,
    looked_up.flights,
    looked_up.first_flight,
    looked_up.last_flight,
    case
        when looked_up.exact_usd is not null then 'exact'
        when averages.average_usd is not null then 'average'
        else 'cheapest'
    end as tier,
    coalesce(looked_up.exact_usd, averages.average_usd, looked_up.cheapest_usd) as package_usd,
    coalesce(case when looked_up.exact_usd is null then averages.exact_matches end, looked_up.offers) as observations,
    looked_up.currency
from looked_up
left join averages
    on
        looked_up.issue_date = averages.issue_date and looked_up.flight_date = averages.flight_date
        and looked_up.route = averages.route
