-- One row per flight date whose saved rows may differ after this build: the touched days, and the later days whose
-- 28-day test (§4.6) reads them, since that test decides which prices enter the index.

with touched_days as (
    select * from {{ ref('touched_days') }}
),

build as (
    select * from {{ ref('stg_build') }}
),

following as (
    select
        {{ each_day(
            'touched_days.flight_date',
            'least(touched_days.flight_date + ' ~ (var('average_days') - 1) ~ ', build.as_of - 1)'
        ) }} as flight_date
    from touched_days
    cross join build
    where touched_days.flight_date > {{ undated() }}
)

select flight_date from touched_days
union distinct
select flight_date from following
