-- One row per series and flight date: the day whose prices gave its value. A value that was carried forward has the
-- prices, RRPK and divisor of the day that it repeats.

with index_values as (
    select * from {{ ref('index_values') }}
),

days as (
    select
        series,
        flight_date,
        daily,
        max(case when rrpk is not null then flight_date end) over (partition by series order by flight_date)
            as priced_date
    from index_values
)

select
    days.*,
    priced.rrpk,
    priced.divisor
from days
inner join index_values as priced on days.series = priced.series and days.priced_date = priced.flight_date
