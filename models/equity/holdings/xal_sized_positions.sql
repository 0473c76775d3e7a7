-- One row per position, with the shares that it starts with. A rebalance buys an equal amount of each member
-- (§6.3). A replacement gets the average value of the members that remain (§7; ours).

with recursive positions as (
    select * from {{ ref('xal_positions') }}
),

prices as (
    select * from {{ ref('xal_daily_prices') }}
),

-- The shares of a replacement that each starting share of a remaining member gives rise to.
links as (
    select
        remaining.position_id as remaining_id,
        entrants.position_id as entrant_id,
        prices.share_factor / remaining.entry_share_factor * prices.previous_price_usd
        / count(*) over (partition by entrants.position_id) / entrants.entry_price_usd as shares_per_share
    from positions as entrants
    inner join positions as remaining
        on
            entrants.reference_date = remaining.reference_date
            and entrants.entry_date > remaining.entry_date
            and entrants.entry_date <= remaining.last_date
    inner join prices on remaining.stock_id = prices.stock_id and entrants.entry_date = prices.date
    where entrants.replaced_stock_id is not null
),

-- Recursive, because an earlier replacement can be among those that remain.
parts as (
    select
        positions.position_id,
        {{ xal_equal_shares('positions.entry_price_usd') }} as shares
    from positions
    anti join links on positions.position_id = links.entrant_id
    union all
    select
        links.entrant_id as position_id,
        parts.shares * links.shares_per_share as shares
    from parts
    inner join links on parts.position_id = links.remaining_id
),

totals as (
    select
        position_id,
        case when count(*) = 1 then max(shares) else {{ exact_sum('shares', fine=true) }} end as entry_shares
    from parts
    group by position_id
)

select
    positions.*,
    totals.entry_shares
from positions
inner join totals on positions.position_id = totals.position_id
