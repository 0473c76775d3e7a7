-- One row per day and currency: the rate that converts a price of that day to USD (§5.2).
-- The ECB's rate of the day, else the Bank of England's, else the latest earlier rate of either. A rate from another
-- source serves only where neither bank has a recent one, and then if it is the more recent (ours).

with rates as (
    select
        *,
        source <> 'other' as is_from_a_bank
    from {{ ref('stg_rates') }}
    where currency <> 'USD'
),

period as (
    select first_date, last_date from {{ ref('coverage') }}
),

-- Of the rates before the period, only each currency's last can be in force within it.
last_before as (
    select
        rates.currency,
        rates.is_from_a_bank,
        max(rates.rate_date) as rate_date
    from rates
    inner join period on rates.rate_date <= period.first_date
    group by rates.currency, rates.is_from_a_bank
),

best_of_the_day as (
    select rates.*
    from rates
    inner join period on rates.rate_date <= period.last_date
    left join last_before on rates.currency = last_before.currency and rates.is_from_a_bank = last_before.is_from_a_bank
    where rates.rate_date >= coalesce(last_before.rate_date, {{ undated() }})
    qualify row_number() over (
        partition by rates.currency, rates.is_from_a_bank, rates.rate_date
        order by rates.source = 'ecb' desc, rates.is_supplied desc, rates.load_order desc
    ) = 1
),

in_force as (
    select
        *,
        lead(rate_date) over (partition by currency, is_from_a_bank order by rate_date) - 1 as last_use_date
    from best_of_the_day
),

filled as (
    select
        in_force.*,
        {{ each_day(
            'greatest(in_force.rate_date, period.first_date)', 'least(in_force.last_use_date, period.last_date)'
        ) }} as date
    from in_force
    cross join period
),

days as (
    select {{ each_day('first_date', 'last_date') }} as date from period
)

select
    date,
    currency,
    usd_per_unit,
    source,
    rate_date,
    is_supplied
from filled
qualify
    row_number() over (
        partition by currency, date
        order by
            is_from_a_bank and {{ days_between('rate_date', 'date') }} <= {{ var('bank_rate_days') }} desc,
            rate_date desc,
            is_from_a_bank desc
    ) = 1
union all
select
    date,
    'USD' as currency,
    1e0 as usd_per_unit,
    'none' as source,
    date as rate_date,
    false as is_supplied
from days
