-- One row per day and currency: the rate that converts a price of that day to USD (§5.2).
-- The ECB's rate of the day, else the Bank of England's, else the latest earlier rate of either.

with rates as (
    select * from {{ ref('stg_rates') }}
),

deliveries as (
    select * from {{ ref('stg_deliveries') }}
),

period as (
    select
        min(first_date) as first_date,
        max(last_date) as last_date
    from deliveries
    where is_active and kind in ('tickets', 'offers', 'fx')
),

best_of_the_day as (
    select *
    from rates
    where currency <> 'USD'
    qualify row_number() over (
        partition by currency, rate_date
        order by source = 'ecb' desc, is_supplied desc, load_order desc
    ) = 1
),

in_force as (
    select
        *,
        lead(rate_date) over (partition by currency order by rate_date) - 1 as last_use_date
    from best_of_the_day
),

filled as (
    select
        {{ each_day(
            'greatest(in_force.rate_date, period.first_date)', 'least(in_force.last_use_date, period.last_date)'
        ) }} as date,
        in_force.currency,
        in_force.usd_per_unit,
        in_force.source,
        in_force.rate_date,
        in_force.is_supplied
    from in_force
    inner join period on in_force.rate_date <= period.last_date
),

days as (
    select {{ each_day('first_date', 'last_date') }} as date from period
)

select * from filled
union all
select
    date,
    'USD' as currency,
    1e0 as usd_per_unit,
    'none' as source,
    date as rate_date,
    false as is_supplied
from days
