-- One row per issued package whose route was offered on its issue date, priced by the first tier that can (§3.2).
-- The average is over tickets with the same issue date and flight date (ours), so later data cannot move a past day.

{% set averaged_by = 'issue_date, flight_date, is_eligible, selection, route' %}

with looked_up as (
    select
        issued.*,
        same_classes.median_usd as exact_usd,
        cheapest.median_usd as cheapest_usd,
        coalesce(same_classes.offers, cheapest.offers) as offers,
        coalesce(same_classes.currency, cheapest.currency) as currency
    from {{ ref('issued_packages') }} as issued
    inner join {{ ref('cheapest_medians') }} as cheapest
        on
            issued.issue_date = cheapest.search_date and issued.selection = cheapest.selection
            and issued.era_start = cheapest.era_start and issued.route = cheapest.route
    left join {{ ref('route_medians') }} as same_classes
        on
            issued.issue_date = same_classes.search_date and issued.selection = same_classes.selection
            and issued.era_start = same_classes.era_start and issued.bookings = same_classes.bookings
),

averages as (
    select
        {{ averaged_by }},
        {{ exact_sum('exact_usd') }} / count(*) as average_usd,
        cast(count(*) as integer) as exact_matches
    from looked_up
    where exact_usd is not null
    group by {{ averaged_by }}
)

select
    ticket_id, issue_date, flight_date, flights, first_flight, last_flight,
    'exact' as tier,
    exact_usd as package_usd,
    offers as observations,
    currency
from looked_up
where exact_usd is not null
union all
select
    ticket_id, issue_date, flight_date, flights, first_flight, last_flight,
    case when averages.average_usd is not null then 'average' else 'cheapest' end as tier,
    coalesce(averages.average_usd, looked_up.cheapest_usd) as package_usd,
    coalesce(averages.exact_matches, looked_up.offers) as observations,
    currency
from looked_up
left join averages using ({{ averaged_by }})
where looked_up.exact_usd is null
