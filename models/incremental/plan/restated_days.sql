-- One row per flight date whose saved rows may differ after this build: the touched days, and the later days that read
-- them. The 28-day test (§4.6) decides which prices enter the index, and past tickets give stand-ins their weight.

{{ config(materialized='working') }}

with touched_days as (
    {{ touched_days() }}
),

following as (
    select
        {{ each_day(
            'touched_days.flight_date',
            'least(touched_days.flight_date + ' ~ (var('average_days') - 1) ~ ', build.as_of - 1)'
        ) }} as flight_date
    from touched_days
    cross join {{ ref('stg_build') }} as build
)

select flight_date from touched_days
union distinct
select flight_date from following
union distinct
select {{ each_day('first_date', 'last_date') }} from {{ due('analysis') }}
union distinct
select totals.flight_date
from {{ ref('leg_count_totals') }} as totals
inner join {{ ref('coverage') }} as coverage on coverage.has_tickets
where totals.stand_ins > 0 and totals.flight_date > (select min(flight_date) from touched_days)
