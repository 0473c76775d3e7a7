-- One row per row of the seed market_weights that would be passed over, or counted twice, with no error (ours).

with weights as (
    select series, origin, destination, count(*) as row_count, bool_and(coalesce(weight >= 0, false)) as is_number
    from {{ ref('stg_market_weights') }}
    group by series, origin, destination
),

places as (
    select distinct airport_code from {{ ref('stg_airports') }}
),

faults as (
    select
        concat_ws(',', weights.series, weights.origin, weights.destination) as route,
        case
            when coalesce(all_series.kind, 'world') = 'world' then 'it names no market or regional series'
            when origins.airport_code is null then 'its origin is no listed airport or city'
            when destinations.airport_code is null then 'its destination is no listed airport or city'
            when weights.row_count > 1 then 'it is there twice'
            when not weights.is_number then 'its weight must be zero or more'
        end as fault
    from weights
    left join {{ ref('all_series') }} as all_series on weights.series = all_series.series
    left join places as origins on weights.origin = origins.airport_code
    left join places as destinations on weights.destination = destinations.airport_code
)

select concat('the row ', route, ': ', fault) as fault
from faults
where fault is not null
