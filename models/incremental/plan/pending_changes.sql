-- One row per piece of work that a changed input calls for, and the range of dates that it covers. Rows stay until
-- a build has done them, so whatever a failed build touched is done again. The work is one of:
--   tickets    screen every ticket with such an issue date
--   delivery   screen the tickets with such an issue date in the named delivery
--   received   screen the tickets with a record received then
--   departure  screen the tickets that first fly then, and have the named airport or carrier if there is one
--   offers     take the medians of such search dates
--   flights    price such flight dates
--   analysis   sum and save such flight dates again, at the prices that they have. Unless it is named, every table
--              is then saved whole

{% set columns = 'kind, name, input_date, content' %}
{% set differences %}(
    select kind, name, input_date
    from (
        select distinct {{ columns }} from {{ ref('current_inputs') }}
        union all
        select distinct {{ columns }} from {{ ref('stg_built_inputs') }}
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

first_day as (
    select min(price_date) - 1 as first_flight_date from days
    where price_date > {{ undated() }}
),

bounds as (
    select * from {{ ref('coverage') }} cross join {{ ref('stg_build') }} cross join first_day
),

-- The work that each kind of change calls for, from its date on.
reach as (
    select pairs.* from (
        values
        ('method', 'tickets'), ('method', 'offers'), ('method', 'flights'),
        ('rule', 'tickets'), ('rule', 'offers'), ('rule', 'flights'),
        ('market', 'offers'), ('market', 'flights'),
        ('withheld', 'departure'), ('withheld', 'offers'), ('withheld', 'flights'),
        ('airport', 'departure'), ('airport', 'flights'),
        ('carrier', 'departure'),
        ('analysis', 'analysis'), ('era', 'analysis')
    ) as pairs (kind, work)
),

delivered as (
    select days.* from days semi join changes on days.delivery_id = changes.name
),

changed_searches as (
    select input_date as search_date from changes
    where kind in ('offers_rate', 'abusive_offers')
    union distinct
    select price_date from delivered
    where kind = 'offers'
),

searches as (
    select search_date from changed_searches
    union distinct
    select offers.search_date
    from {{ ref('stg_offer_flights') }} as offers
    inner join changes on changes.name in (offers.origin, offers.destination)
    where
        changes.kind in ('airport', 'code') and cast(offers.departure_local as date) >= changes.input_date - 1
        and not {{ has_rows(everything) }} and {{ has_rows(differences ~ " where kind in ('airport', 'code')") }}
),

-- A local date is within a day of the UTC date, and a search serves the flights that follow it.
ranges as (
    select
        reach.work,
        case when reach.work = 'departure' then changes.name else '' end as name,
        changes.input_date - case when reach.work = 'offers' then bounds.max_lead_days + 1 else 1 end as first_date,
        {{ end_of_time() }} as last_date
    from changes inner join reach on changes.kind = reach.kind cross join bounds
    union all
    select 'tickets' as work, '' as name, input_date as first_date, input_date as last_date from changes
    where kind in ('tickets_rate', 'abusive_tickets')
    union all
    select 'delivery' as work, delivery_id, min(price_date) as first_date, max(price_date) as last_date from delivered
    where kind = 'tickets'
    group by delivery_id
    union all
    select 'offers' as work, '' as name, search_date as first_date, search_date as last_date from searches
    union all
    select
        'flights' as work, '' as name,
        search_date + bounds.min_lead_days - 1 as first_date, search_date + bounds.max_lead_days + 1 as last_date
    from changed_searches cross join bounds
    union all
    select
        'analysis' as work, 'rates' as name,
        input_date + bounds.min_lead_days - 1 as first_date, input_date + bounds.max_lead_days + 1 as last_date
    from changes cross join bounds
    where kind = 'rate_date'
),

as_of_move as (
    select min(input_date) as first_date, max(input_date) - 1 as last_date from changes
    where kind = 'as_of'
),

-- Only the days between the first sale and the as-of date have anything to price.
bounded as (
    select * from ranges
    where work not in ('flights', 'analysis')
    union all
    select
        ranges.work, ranges.name,
        greatest(ranges.first_date, coalesce(bounds.first_flight_date, bounds.as_of)) as first_date,
        least(ranges.last_date, bounds.as_of - 1) as last_date
    from ranges cross join bounds
    where ranges.work in ('flights', 'analysis')
    union all
    select moved.work, '' as name, as_of_move.first_date, as_of_move.last_date
    from as_of_move cross join (values ('received'), ('flights')) as moved (work)
)

select distinct * from bounded
where first_date <= last_date
