-- One row per month of sale, carrier, route and currency, as the input gives them (ours): the passengers and what they
-- paid, with the airports that the codes stand for, and the first reason why no market can count them.

with sales as (
    select
        *,
        price is not null and currency is not null
        and coalesce(greatest(price, 1) * passengers < {{ var('max_sale_revenue') }}, false) as is_priced
    from {{ ref('stg_sales') }}
),

totals as (
    select
        month, carrier, origin, destination, domestic_in, currency, is_priced,
        count(*) as sale_rows,
        {{ exact_sum('case when is_priced then passengers else 0 end', fine=true) }} as passengers,
        {{ exact_sum('case when is_priced then price * passengers else 0 end', fine=true) }} as revenue
    from sales
    group by month, carrier, origin, destination, domestic_in, currency, is_priced
),

airports as (
    select * from {{ ref('stg_airports') }}
),

-- An airport's other ICAO code may be that of an earlier site, so it stays a place of its own in the index.
codes as (
    select airport_code as code, airport_code, airport_code as place from airports
    where is_first_listing
    union all
    select icao_code as code, airport_code, case when is_main then airport_code else icao_code end as place
    from {{ ref('icao_airports') }}
)

select
    totals.month,
    coalesce(carriers.carrier_code, totals.carrier) as carrier,
    coalesce(origin_codes.place, totals.origin) as origin,
    coalesce(destination_codes.place, totals.destination) as destination,
    origins.airport_id as origin_id,
    destinations.airport_id as destination_id,
    totals.domestic_in,
    totals.currency,
    totals.sale_rows,
    totals.passengers,
    totals.revenue,
    case
        when origins.airport_id <> destinations.airport_id then {{ great_circle_km('origins', 'destinations') }}
    end as km,
    case
        when not totals.is_priced then 'no_price'
        when totals.month >= build.as_of then 'not_yet_sold'
        when
            totals.domestic_in is null and (origins.airport_id is null or destinations.airport_id is null)
            then 'unknown_airport'
    end as exclusion
from totals
cross join {{ ref('stg_build') }} as build
left join {{ ref('icao_carriers') }} as carriers on totals.carrier = carriers.icao_code
left join codes as origin_codes on totals.origin = origin_codes.code
left join codes as destination_codes on totals.destination = destination_codes.code
left join airports as origins
    on origin_codes.airport_code = origins.airport_code and {{ listed_on('origins', 'totals.month') }}
left join airports as destinations
    on destination_codes.airport_code = destinations.airport_code and {{ listed_on('destinations', 'totals.month') }}
