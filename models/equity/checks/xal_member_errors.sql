-- One row per gap in the input that leaves the index without a base, a member or a member's price.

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

base as (
    select
        period.base_date,
        case
            when period.base_date is distinct from quarters.date
                then 'the base date is not a reference date'
                || coalesce('; that of the quarter is ' || cast(quarters.date as string), ' in the NYSE calendar')
            when period.base_date > period.last_close_date
                then 'the base date is after the last close, ' || cast(period.last_close_date as string)
            when not period.base_level > 0 then 'the base level is not above zero'
            when period.base_date not in (select positions.reference_date from positions)
                then 'no stock is listed or passes the screens on the base date; check --base-date'
        end as problem
    from period
    left join trading_days as quarters
        on
            quarters.is_reference_date
            and year(period.base_date) = year(quarters.date)
            and quarter(period.base_date) = quarter(quarters.date)
),

purchases as (
    select
        positions.stock_id,
        tickers.ticker,
        positions.replaced_stock_id is not null as is_replacement,
        case when positions.replaced_stock_id is null then trading_days.date else trading_days.previous_date end as date
    from positions
    inner join trading_days on positions.entry_date = trading_days.date
    inner join tickers
        on positions.stock_id = tickers.stock_id and positions.entry_date between tickers.first_date and tickers.last_date
),

empty_days as (
    select trading_days.date
    from trading_days
    inner join period on trading_days.date between period.base_date and period.last_close_date
    anti join positions on trading_days.date between positions.first_date and positions.last_date
    where (select max(base.problem) from base) is null
)

select cast(null as string) as ticker, base_date as date, problem from base where problem is not null
union all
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
select ticker, min(date) as date, 'it enters as a replacement, but is a member already' as problem
from (select ticker, date from member_days group by ticker, date having count(*) > 1) as doubled
group by ticker
union all
select tickers.ticker, tickers.last_date + 1 as date, 'another stock is renamed to this member''s ticker' as problem
from tickers
inner join positions
    on tickers.stock_id = positions.stock_id and tickers.last_date >= positions.entry_date and tickers.last_date < positions.last_date
anti join tickers as later on tickers.stock_id = later.stock_id and tickers.first_date < later.first_date
{%- if var('xal_settle_on_open') %}
union all
select member_days.ticker, member_days.date, 'it has a close but no open, which the settlement needs' as problem
from member_days
inner join trading_days on member_days.date = trading_days.date
inner join period on member_days.date > period.base_date
where trading_days.is_expiry and not member_days.is_carried and member_days.open_usd is null
{%- endif %}
