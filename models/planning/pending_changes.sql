-- One row per piece of work that a changed input calls for, and the range of dates that it covers. Rows stay until
-- a build has done them, so whatever a failed build touched is done again. The work is one of:
--   tickets    screen every ticket with such an issue date
--   delivery   screen the tickets with such an issue date in the named delivery
--   received   screen the tickets with a record received then
--   departure  screen the tickets that first fly then, and have the named airport or carrier if there is one
--   offers     take the medians of such search dates
--   flights    price such flight dates
--   analysis   sum and save such flight dates again, at the prices that they have

{{ config(materialized='incremental') }}

{% set columns = 'kind, name, input_date, content' %}
{% set differences %}(
    select kind, name, input_date
    from (
        select distinct {{ columns }} from {{ ref('current_inputs') }}
        union all
        select distinct {{ columns }} from {{ source('state', 'built_inputs') }}
    ) as inputs
    group by {{ columns }}
    having count(*) = 1
) as differences{% endset %}
{% set everything = differences ~ " where kind in ('method', 'rule')" %}

with changes as (
    select distinct * from {{ differences }}
    where kind in ('method', 'rule', 'as_of') or not {{ has_rows(everything) }}
),

days as (
    select * from {{ ref('delivered_days') }}
),

bounds as (
    select
        coverage.*,
        build.as_of,
        (select min(price_date) from days where price_date > {{ undated() }}) as first_date
    from {{ ref('coverage') }} as coverage
    cross join {{ ref('stg_build') }} as build
),

reach (kind, work) as (
    values
    ('method', 'tickets'), ('method', 'offers'), ('method', 'flights'),
    ('rule', 'tickets'), ('rule', 'offers'), ('rule', 'flights'),
    ('market', 'offers'), ('market', 'flights'),
    ('withheld', 'departure'), ('withheld', 'offers'), ('withheld', 'flights'),
    ('airport', 'departure'), ('airport', 'flights'),
    ('carrier', 'departure'),
    ('analysis', 'analysis')
),

changed_searches as (
    select input_date as search_date from changes where kind = 'offers_rate'
    union distinct
    select days.price_date from days semi join changes on days.delivery_id = changes.name where days.kind = 'offers'
),

searches_of_airports as (
    select offers.search_date
    from {{ ref('stg_offer_flights') }} as offers
    inner join changes on changes.name in (offers.origin, offers.destination)
    where
        changes.kind in ('airport', 'code') and cast(offers.departure_local as date) >= changes.input_date - 1
        and not {{ has_rows(everything) }} and {{ has_rows(differences ~ " where kind in ('airport', 'code')") }}
),

work (work, name, first_date, last_date) as (
    select
        reach.work,
        case when reach.work = 'departure' then changes.name else '' end,
        -- A local date is within a day of the UTC date, and a search serves the flights that follow it.
        changes.input_date - case when reach.work = 'offers' then bounds.max_lead_days + 1 else 1 end,
        {{ end_of_time() }}
    from changes inner join reach on changes.kind = reach.kind cross join bounds
    union all
    select 'tickets', '', input_date, input_date from changes where kind = 'tickets_rate'
    union all
    select 'delivery', days.delivery_id, min(days.price_date), max(days.price_date)
    from days semi join changes on days.delivery_id = changes.name
    where days.kind = 'tickets'
    group by days.delivery_id
    union all
    select 'offers', '', search_date, search_date from (select * from changed_searches union distinct select * from searches_of_airports)
    union all
    select 'flights', '', search_date + bounds.min_lead_days - 1, search_date + bounds.max_lead_days + 1
    from changed_searches cross join bounds
),

as_of_move as (
    select min(input_date) as first_date, max(input_date) - 1 as last_date from changes where kind = 'as_of'
),

bounded as (
    select
        work.work,
        work.name,
        case
            when work.work in ('flights', 'analysis') then greatest(work.first_date, coalesce(bounds.first_date - 1, bounds.as_of))
            else work.first_date
        end as first_date,
        case when work.work in ('flights', 'analysis') then least(work.last_date, bounds.as_of - 1) else work.last_date end as last_date
    from work cross join bounds
    union all
    select moved.work, '', as_of_move.first_date, as_of_move.last_date
    from as_of_move cross join (values ('received'), ('flights')) as moved (work)
)

select distinct * from bounded
where first_date <= last_date
