-- One row per price that the price index left out as implausible, and way of dating (ours).

select
    fares.series,
    fares.dated_by,
    fares.search_date,
    fares.departure_date_local,
    origins.airport_code as origin,
    destinations.airport_code as destination,
    fares.flights,
    fares.price,
    fares.usual_price,
    count(*) as fares
from {{ ref('judged_fares') }} as fares
inner join {{ ref('stg_airports') }} as origins on fares.origin_id = origins.airport_id and origins.is_first_listing
inner join {{ ref('stg_airports') }} as destinations
    on fares.destination_id = destinations.airport_id and destinations.is_first_listing
where fares.exclusion = 'implausible'
group by all
