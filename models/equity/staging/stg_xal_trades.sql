-- One row per trade that stands, on New York's clock (§4.1). A later load can cancel an earlier one's trade.

with trades as (
    select
        trades.ticker,
        trades.time,
        trades.time_offset_minutes,
        trades.price,
        coalesce(trades.is_cancelled, false) as is_cancelled,
        deliveries.load_number
    from {{ source('xal', 'trades') }} as trades
    inner join {{ source('xal', 'xal_deliveries') }} as deliveries on trades.delivery_id = deliveries.delivery_id
),

cancelled as (
    select * from trades
    where is_cancelled
),

standing as (
    select trades.*
    from trades
    anti join cancelled
        on
            trades.ticker = cancelled.ticker
            and trades.time = cancelled.time
            and trades.price = cancelled.price
            and trades.load_number < cancelled.load_number
    where not trades.is_cancelled
)

select
    ticker,
    case
        when time_offset_minutes is null then time
        else {{ to_local("time - time_offset_minutes * interval '1' minute", "'America/New_York'") }}
    end as time_local,
    price as price_usd
from standing
