-- One row per local departure date on which an offer might stand in: within a day of a touched flight date, before
-- the as-of date, on which some series has no eligible ticket (§6.2.3).

with build as (
    select * from {{ ref('stg_build') }}
),

days as (
    select {{ each_day('min(fx_rates.date) - 1', 'max(build.as_of) - 1') }} as flight_date
    from {{ ref('fx_rates') }} as fx_rates
    cross join build
),

near_days as (
    select {{ each_day('days.flight_date - 1', 'days.flight_date + 1') }} as departure_date_local
    from days
    anti join {{ ref('ticketed_days') }} as ticketed_days
        on days.flight_date = ticketed_days.flight_date and ticketed_days.has_every_series
    where {{ in_touched_days('days.flight_date') }}
)

select distinct departure_date_local from near_days
