-- One row per row of input that contradicts itself, another row or the calendar.

with prices as (
    select * from {{ ref('stg_xal_prices') }}
),

actions as (
    select * from {{ ref('stg_xal_actions') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

incomplete_actions as (
    select
        *,
        case
            when action in ('split', 'rights') and ratio is null then 'a ratio'
            when action in ('special_dividend', 'spin_off', 'rights') and amount_usd is null then 'an amount'
            when action in ('replacement', 'rename') and coalesce(other_ticker, ticker) = ticker
                then 'another ticker in other_ticker'
        end as lacking
    from actions
),

universe_periods as (
    select
        *,
        lag(valid_to) over (partition by ticker order by valid_from, valid_to) as previous_valid_to
    from {{ ref('stg_xal_universe') }}
)

select
    ticker,
    date,
    'two files of one load give different closes, '
    || cast(close_usd as string) || ' and ' || cast(rival_close_usd as string) as problem
from prices
where rival_close_usd is not null
union all
select
    ticker,
    min(date) as date,
    'this close is beyond the NYSE calendar; extend the seed xal_nyse_calendar' as problem
from prices
where year(date) > (select year(max(trading_days.date)) from trading_days)
group by ticker
union all
select
    ticker,
    ex_date as date,
    'the ' || action || ' needs ' || lacking as problem
from incomplete_actions
where lacking is not null
union all
select
    ticker,
    ex_date as date,
    'the ' || action || ' is listed twice, with different terms' as problem
from actions
group by ticker, ex_date, action
having count(*) > 1
union all
select
    ticker,
    date,
    'the ' || action || ' takes the whole price of ' || cast(price_before_usd as string) as problem
from {{ ref('xal_adjustments') }}
where price_after_usd <= 0
union all
select
    ticker,
    nullif(valid_from, date '1900-01-01') as date,
    'its universe row ends before it starts, or overlaps another; check valid_from and valid_to' as problem
from universe_periods
where valid_to < valid_from or valid_from <= previous_valid_to
union all
select
    lists.ticker,
    lists.reference_date as date,
    'it is listed in constituents for a day that is not a reference date'
    || coalesce('; that of the quarter is ' || cast(quarters.date as string), '') as problem
from {{ ref('stg_xal_constituents') }} as lists
left join trading_days as quarters
    on quarters.is_reference_date and date_trunc('quarter', lists.reference_date) = date_trunc('quarter', quarters.date)
where lists.reference_date is distinct from quarters.date
