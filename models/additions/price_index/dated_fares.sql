-- One row per fare searched before the as-of date, and way of dating it (ours), with its day and weight. It is left
-- out if its series has weights and its route has none, or if its flight lies beyond the reach of the searches.

with weighted_series as (
    select distinct series from {{ ref('route_weights') }}
),

fares as (
    select
        fares.*,
        fares.search_date + fares.lead_days as departure_date_local,
        case when weighted_series.series is null then 1e0 else nullif(weights.weight, 0) end as weight
    from {{ ref('searched_fares') }} as fares
    inner join {{ ref('stg_build') }} as build on fares.search_date < build.as_of
    left join weighted_series on fares.series = weighted_series.series
    left join {{ ref('route_weights') }} as weights
        on
            fares.series = weights.series and fares.origin_id = weights.origin_id
            and fares.destination_id = weights.destination_id
),

-- A few days of searches cannot tell a later flight from a longer lead.
reaches as (
    select
        series,
        min(departure_date_local) as first_day,
        {{ var('price_reach_factor') }} * {{ days_between('min(search_date)', 'max(search_date)') }} as reach_days
    from fares
    where weight is not null
    group by series
),

dated as (
    select
        fares.*,
        ways.dated_by,
        case when ways.dated_by = 'flight' then fares.departure_date_local else fares.search_date end as day
    from fares
    cross join (values ('flight'), ('search')) as ways (dated_by)
)

select
    dated.*,
    {{ week_number('dated.day') }} as step,
    case
        when dated.weight is null then 'no_weight'
        when dated.dated_by = 'flight' and {{ days_between('reaches.first_day', 'dated.day') }} > reaches.reach_days
            then 'beyond_reach'
    end as exclusion
from dated
left join reaches on dated.series = reaches.series
