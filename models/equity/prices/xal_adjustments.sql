-- One row per split, special dividend, spin-off and rights issue: what it does to the stock's last price and to
-- the shares held (§7; the treatments are ours). Until the stock closes again, each starts where the last ended.

with recursive actions as (
    select * from {{ ref('xal_actions') }}
    where action in ('split', 'special_dividend', 'spin_off', 'rights')
),

closes as (
    select * from {{ ref('xal_closes') }}
),

-- Every one of them takes a price p to (p + cash_usd) / new_shares.
steps as (
    select
        actions.stock_id,
        actions.ticker,
        actions.date,
        actions.action,
        actions.amount_usd,
        case actions.action when 'split' then actions.ratio when 'rights' then 1 + actions.ratio else 1 end
            as new_shares,
        case actions.action when 'split' then 0 when 'rights' then actions.ratio else -1 end
        * coalesce(actions.amount_usd, 0) as cash_usd,
        max(closes.date) as close_date,
        max_by(closes.close_usd, closes.date) as close_usd,
        row_number() over (partition by actions.stock_id order by actions.action_number) as step
    from actions
    inner join closes on actions.stock_id = closes.stock_id and actions.date > closes.date
    group by
        actions.stock_id, actions.ticker, actions.date, actions.action_number, actions.action,
        actions.ratio, actions.amount_usd
),

applied as (
    select
        stock_id,
        step - 1 as step,
        close_date,
        close_usd as price_before_usd,
        close_usd as price_after_usd,
        cast(1 as double) as share_factor
    from steps
    where step = 1
    union all
    select
        stock_id,
        step,
        close_date,
        price_usd as price_before_usd,
        case when is_void then price_usd else (price_usd + cash_usd) / new_shares end as price_after_usd,
        share_factor * case
            when action = 'split' then new_shares
            when action = 'rights' and not is_void then price_usd / ((price_usd + cash_usd) / new_shares)
            else 1
        end as share_factor
    from (
        select
            steps.*,
            applied.share_factor,
            case when steps.close_date = applied.close_date then applied.price_after_usd else steps.close_usd end
                as price_usd,
            steps.action = 'rights' and steps.amount_usd >= price_usd as is_void
        from applied
        inner join steps on applied.stock_id = steps.stock_id and applied.step + 1 = steps.step
    ) as next_steps
)

select
    steps.stock_id,
    steps.step,
    steps.ticker,
    steps.date,
    steps.action,
    applied.price_before_usd,
    applied.price_after_usd,
    applied.share_factor
from steps
inner join applied on steps.stock_id = applied.stock_id and steps.step = applied.step
