-- One row per series and direction of a route that the user has weighted (ours). A row of the seed serves both
-- directions, unless the other has its own.

with airports as (
    select * from {{ ref('stg_airports') }}
    where is_first_listing
),

given as (
    select weights.series, origins.airport_id as origin_id, destinations.airport_id as destination_id, weights.weight
    from {{ ref('stg_market_weights') }} as weights
    inner join airports as origins on weights.origin = origins.airport_code
    inner join airports as destinations on weights.destination = destinations.airport_code
),

directions as (
    select series, origin_id, destination_id, weight, 1 as preference from given
    union all
    select series, destination_id as origin_id, origin_id as destination_id, weight, 2 as preference from given
)

select series, origin_id, destination_id, min_by(weight, preference) as weight
from directions
group by series, origin_id, destination_id
