-- One row per close that disagrees with the listed splits. Prices must be unadjusted with their splits listed,
-- or adjusted with none.

with prices as (
    select * from {{ ref('xal_daily_prices') }}
),

period as (
    select * from {{ ref('xal_period') }}
),

moves as (
    select
        date,
        ticker,
        previous_price_usd,
        price_usd,
        price_usd / previous_price_usd as move,
        share_factor / lag(share_factor) over (partition by stock_id order by date) as listed_ratio
    from prices
    where not is_carried and coalesce(previous_price_usd, 1) > 0 and share_factor > 0
),

judged as (
    select
        moves.*,
        case
            -- The close is nearer the last one as it stood than as the split adjusted it.
            when
                abs(ln(moves.listed_ratio)) >= ln({{ var('xal_smallest_checked_split') }})
                and abs(ln(moves.move / moves.listed_ratio)) < abs(ln(moves.move))
                then 'split_not_in_prices'
            when moves.move not between 1 / {{ var('xal_split_like_fall') }} and {{ var('xal_split_like_rise') }}
                then 'unlisted_split'
        end as kind
    from moves
    inner join period on moves.date > period.base_date
)

select
    date,
    ticker,
    kind,
    case kind
        when 'split_not_in_prices' then 'a listed split does not show in the prices, which may be adjusted already'
        else 'the price jumps like a split that is not listed'
    end
    || ' (expected about ' || cast(cast(previous_price_usd as decimal(18, 2)) as string)
    || ', closed at ' || cast(cast(price_usd as decimal(18, 2)) as string) || ')' as warning
from judged
where kind is not null
