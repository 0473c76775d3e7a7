-- One row per NYSE trading day (§4.1), with the days on which the index settles and rebalances (§1).

with exceptions as (
    select * from {{ ref('xal_nyse_calendar') }}
),

years as (
    select
        make_date(year(min(date)), 1, 1) as first_date,
        make_date(year(max(date)), 12, 31) as last_date
    from exceptions
),

days as (
    select {{ each_day('first_date', 'last_date') }} as date from years
),

weekdays as (
    select
        date,
        max(case when {{ iso_weekday('date') }} = 5 and day(date) between 15 and 21 then date end)
            over (partition by year(date), month(date)) as third_friday
    from days
    where {{ iso_weekday('date') }} <= 5
),

open_days as (
    select
        weekdays.date,
        coalesce(exceptions.closing_hour, {{ var('xal_closing_hour') }}) as closing_hour,
        weekdays.date = max(case when weekdays.date <= weekdays.third_friday then weekdays.date end)
            over (partition by weekdays.third_friday) as is_expiry
    from weekdays
    left join exceptions on weekdays.date = exceptions.date
    where exceptions.date is null or exceptions.closing_hour is not null
)

select
    date,
    lag(date) over (order by date) as previous_date,
    lead(date) over (order by date) as next_date,
    cast(closing_hour as double) as closing_hour,
    is_expiry,
    is_expiry and month(date) in (1, 4, 7, 10) as is_reference_date
from open_days
