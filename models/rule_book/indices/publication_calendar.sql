-- One row per index date in the years that the bank holiday seed covers, with the day on which it is published: the
-- first London business day on or after it (§8.3).

with bank_holidays as (
    select * from {{ ref('bank_holidays') }}
),

days as (
    select
        {{ each_day(
            'make_date(year(min(holiday_date)), 1, 1)', 'make_date(year(max(holiday_date)), 12, 31)'
        ) }} as index_date
    from bank_holidays
),

marked as (
    select
        days.index_date,
        {{ iso_weekday('days.index_date') }} <= 5 and bank_holidays.holiday_date is null as is_business_day
    from days
    left join bank_holidays on days.index_date = bank_holidays.holiday_date
)

select
    index_date,
    min(case when is_business_day then index_date end) over (order by index_date desc) as publication_date
from marked
