-- One row per period that has a value on every one of its calendar flight dates (ours): their number and exact sum.

with periods as (
    select * from {{ ref('asked_periods') }}
),

daily_values as (
    select * from {{ ref('asked_days') }}
),

totals as (
    select
        periods.first_flight_date,
        periods.last_flight_date,
        cast(count(daily_values.daily) as integer) as days,
        sum(daily_values.daily) as total
    from periods
    inner join daily_values on daily_values.flight_date between periods.first_flight_date and periods.last_flight_date
    group by periods.first_flight_date, periods.last_flight_date
)

select * from totals
where first_flight_date + days = last_flight_date + 1
