-- One row per quarter and stay of a member in it, with the price at which it is bought: the reference date's
-- close (§6.3), or for a replacement its adjusted previous close (§7).

with rebalances as (
    select * from {{ ref('xal_rebalances') }}
    where not is_pending
),

memberships as (
    select * from {{ ref('xal_memberships') }}
),

prices as (
    select * from {{ ref('xal_daily_prices') }}
),

stays as (
    select
        rebalances.reference_date,
        memberships.stock_id,
        greatest(memberships.since_date, rebalances.reference_date) as entry_date,
        case when memberships.since_date > rebalances.reference_date then memberships.replaced_stock_id end
            as replaced_stock_id,
        case
            when memberships.since_date > rebalances.reference_date then memberships.since_date
            when rebalances.is_base then rebalances.reference_date
            else rebalances.effective_date
        end as first_date,
        least(memberships.last_date, rebalances.next_reference_date) as last_date,
        case when memberships.exit_date <= rebalances.next_reference_date then memberships.exit_date end as exit_date,
        memberships.exit_amount_usd
    from rebalances
    inner join memberships
        on
            rebalances.reference_date between memberships.selection_date and memberships.last_date
            and rebalances.reference_date < memberships.next_selection_date
            and rebalances.next_reference_date >= memberships.since_date
)

select
    row_number() over (order by stays.reference_date, stays.entry_date, stays.stock_id, stays.replaced_stock_id)
        as position_id,
    stays.*,
    case when stays.replaced_stock_id is null then prices.price_usd else prices.previous_price_usd end
        as entry_price_usd,
    prices.share_factor as entry_share_factor
from stays
left join prices on stays.stock_id = prices.stock_id and stays.entry_date = prices.date
