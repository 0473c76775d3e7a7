-- One row per rebalance and member, as announced three trading days before the reference date (§4.3, §6.1).

with rebalances as (
    select * from {{ ref('xal_rebalances') }}
),

memberships as (
    select * from {{ ref('xal_memberships') }}
),

tickers as (
    select * from {{ ref('xal_tickers') }}
),

prices as (
    select * from {{ ref('xal_daily_prices') }}
)

select
    rebalances.announcement_date,
    rebalances.reference_date,
    rebalances.effective_date,
    tickers.ticker,
    prices.price_usd,
    {{ xal_equal_shares('prices.price_usd') }} as indicative_shares,
    rebalances.is_pending
from rebalances
inner join memberships
    on
        rebalances.reference_date between memberships.since_date and memberships.last_date
        and rebalances.reference_date < memberships.next_selection_date
inner join tickers
    on
        memberships.stock_id = tickers.stock_id
        and rebalances.reference_date between tickers.first_date and tickers.last_date
left join prices on memberships.stock_id = prices.stock_id and rebalances.announcement_date = prices.date
