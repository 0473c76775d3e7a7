-- One row per rebalance and stock in the universe: whether it passes the five screens, and if not, why (§6.2).

with candidates as (
    select * from {{ ref('xal_graded_candidates') }}
),

drops as (
    select * from {{ ref('xal_allowance_drops') }}
),

listed_dates as (
    select distinct reference_date from {{ ref('stg_xal_constituents') }}
)

select
    candidates.reference_date,
    candidates.ticker,
    candidates.failed_screen is null and drops.failed_screen is null as passed,
    coalesce(candidates.failed_screen, drops.failed_screen) as failed_screen,
    case
        when candidates.failed_screen = 'listing' then 'not listed on NYSE, NYSE American or NASDAQ'
        when candidates.failed_screen = 'no_price' then 'no close on or just before the reference date'
        when candidates.failed_screen = 'market_value' then 'market value too low even for the allowance'
        when candidates.failed_screen = 'volume' then 'volume in a month too low even for the allowance'
        when drops.failed_screen is not null then 'needs the ' || drops.failed_screen || ' allowance, which is full'
    end as reason,
    nullif(concat_ws(
        ' ',
        case when candidates.needs_market_value_allowance then 'market_value' end,
        case when candidates.needs_volume_allowance then 'volume' end,
        case when candidates.needs_price_allowance then 'price' end,
        case when candidates.needs_adr_allowance then 'adr' end
    ), '') as allowances_needed,
    candidates.exchange,
    candidates.market_value_usd,
    candidates.lowest_monthly_volume,
    candidates.lowest_close_usd,
    listed_dates.reference_date is not null as is_overridden
from candidates
left join drops on candidates.reference_date = drops.reference_date and candidates.size_rank = drops.size_rank
left join listed_dates on candidates.reference_date = listed_dates.reference_date
