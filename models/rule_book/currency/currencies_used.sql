-- One row per currency and day on which prices were given in it, with the age of its rate (§5.2).

with price_counts as (
    select * from {{ ref('price_counts') }}
),

fx_rates as (
    select * from {{ ref('fx_rates') }}
),

used as (
    select
        currency,
        price_date,
        cast(sum(case when kind = 'tickets' then itineraries else 0 end) as bigint) as tickets,
        cast(sum(case when kind = 'offers' then itineraries else 0 end) as bigint) as offers
    from price_counts
    where currency is not null and price_date > {{ undated() }}
    group by currency, price_date
)

select
    used.*,
    {{ days_between('fx_rates.rate_date', 'used.price_date') }} as rate_age_days
from used
left join fx_rates on used.price_date = fx_rates.date and used.currency = fx_rates.currency
