-- One row per gap in the input that leaves the index without a member or a member's price.

with period as (
    select * from {{ ref('xal_period') }}
),

trading_days as (
    select * from {{ ref('xal_trading_days') }}
),

tickers as (
    select * from {{ ref('xal_tickers') }}
),

positions as (
    select * from {{ ref('xal_positions') }}
),

member_days as (
    select * from {{ ref('xal_member_days') }}
),

purchases as (
    select
        positions.stock_id,
        tickers.ticker,
        positions.replaced_stock_id is not null as is_replacement,
        case when positions.replaced_stock_id is null then trading_days.date else trading_days.previous_date end
            as date
    from positions
    inner join trading_days on positions.entry_date = trading_days.date
    inner join tickers
        on
            positions.stock_id = tickers.stock_id
            and positions.entry_date between tickers.first_date and tickers.last_date
),

empty_days as (
    select trading_days.date
    from trading_days
    inner join period on trading_days.date between period.base_date and period.last_close_date
    anti join positions on trading_days.date between positions.first_date and positions.last_date
    where period.base_date in (select filled.reference_date from positions as filled)
),

doubled as (
    select
        ticker,
        date
    from member_days
    group by ticker, date
    having count(*) > 1
)

select
    purchases.ticker,
    purchases.date,
    case
        when purchases.is_replacement then 'it has no close on the day before it enters as a replacement'
        else 'it is a member, but has no close on this reference date'
    end as problem
from purchases
anti join {{ ref('xal_closes') }} as closes on purchases.stock_id = closes.stock_id and purchases.date = closes.date
union all
select
    cast(null as string) as ticker,
    min(date) as date,
    'the index has no members: all were removed, or none passed the screens at the last rebalance' as problem
from empty_days
having count(*) > 0
union all
select
    ticker,
    min(date) as date,
    'it enters as a replacement, but is a member already' as problem
from doubled
group by ticker
union all
select
    tickers.ticker,
    tickers.last_date + 1 as date,
    'another stock is renamed to this member''s ticker' as problem
from tickers
inner join positions
    on
        tickers.stock_id = positions.stock_id
        and tickers.last_date between positions.entry_date and positions.last_date - 1
anti join tickers as later on tickers.stock_id = later.stock_id and tickers.first_date < later.first_date
{%- if var('xal_settle_on_open') %}
union all
select member_days.ticker, member_days.date, 'it has a close but no open, which the settlement needs' as problem
from member_days
inner join trading_days on member_days.date = trading_days.date
inner join period on member_days.date > period.base_date
where trading_days.is_expiry and not member_days.is_carried and member_days.open_usd is null
{%- endif %}
