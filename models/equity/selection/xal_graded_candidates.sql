-- One row per rebalance and candidate: the first screen that it fails outright, and the allowances it needs (§6.2).

with candidates as (
    select * from {{ ref('xal_candidates') }}
)

select
    *,
    row_number() over (partition by reference_date order by market_value_usd nulls last, ticker) as size_rank,
    case
        when exchange not in ('nyse', 'nyse_american', 'nasdaq') then 'listing'
        when market_value_usd is null then 'no_price'
        when {{ exact('market_value_usd / 1000000') }} < {{ var('xal_allowed_market_value_usd') }} / 1000000
            then 'market_value'
        when lowest_monthly_volume < {{ var('xal_allowed_monthly_volume') }} then 'volume'
    end as failed_screen,
    coalesce({{ exact('market_value_usd / 1000000') }} < {{ var('xal_min_market_value_usd') }} / 1000000, false)
        as needs_market_value_allowance,
    lowest_monthly_volume < {{ var('xal_min_monthly_volume') }} as needs_volume_allowance,
    coalesce(lowest_close_usd <= {{ var('xal_price_floor_usd') }}, true) as needs_price_allowance,
    is_unsurveilled_adr as needs_adr_allowance
from candidates
