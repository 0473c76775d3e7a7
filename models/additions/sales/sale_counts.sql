-- One row per month, currency, outcome and unlisted airport (ours): what became of every row of sales.

{% set route = 'month, carrier, origin, destination, domestic_in, currency' %}

with taken as (
    select {{ route }}, bool_or(revenue is null) as lacks_rate, max(rate_age_days) as rate_age_days
    from {{ ref('series_sales') }}
    group by {{ route }}
),

outcomes as (
    select
        routes.*,
        taken.rate_age_days,
        case
            when routes.exclusion is not null then routes.exclusion
            when taken.lacks_rate is null then 'in_no_market'
            when taken.lacks_rate then 'no_rate'
            else 'counted'
        end as outcome,
        case
            when routes.origin_id is null then routes.origin
            when routes.destination_id is null then routes.destination
        end as unlisted_code
    from {{ ref('sold_routes') }} as routes
    left join taken
        on
            routes.month = taken.month and routes.carrier = taken.carrier and routes.currency = taken.currency
            and routes.origin = taken.origin and routes.destination = taken.destination
            and routes.domestic_in is not distinct from taken.domestic_in
)

select
    month,
    currency,
    outcome,
    unlisted_code,
    cast(sum(sale_rows) as bigint) as sale_rows,
    cast(round({{ exact_sum('passengers', fine=true) }}) as bigint) as passengers,
    max(case when outcome = 'counted' then rate_age_days end) as rate_age_days
from outcomes
group by month, currency, outcome, unlisted_code
