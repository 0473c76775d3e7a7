-- One row per ticker and period in which it names one stock. A stock keeps its id through renames (§7),
-- so its holding, carried price and trading record all follow it.

with recursive actions as (
    select * from {{ ref('stg_xal_actions') }}
),

first_closes as (
    select
        ticker,
        min(date) as first_date
    from {{ ref('stg_xal_prices') }}
    group by ticker
),

known_tickers as (
    select ticker from first_closes
    union distinct
    select ticker from {{ ref('stg_xal_universe') }}
    union distinct
    select ticker from {{ ref('stg_xal_constituents') }}
    union distinct
    select other_ticker as ticker from actions
    where other_ticker is not null
),

-- Where a vendor has moved the whole history to the new ticker, there is nothing to join up.
renames as (
    select actions.*
    from actions
    inner join first_closes on actions.ticker = first_closes.ticker and actions.ex_date > first_closes.first_date
    where actions.action = 'rename' and actions.other_ticker is not null
),

starts as (
    select
        ticker,
        date '1900-01-01' as first_date,
        cast(null as string) as former_ticker
    from known_tickers
    union all
    select
        ticker,
        ex_date as first_date,
        cast(null as string) as former_ticker
    from renames
    union all
    select
        other_ticker as ticker,
        ex_date as first_date,
        ticker as former_ticker
    from renames
),

spells as (
    select
        ticker,
        first_date,
        coalesce(lead(first_date) over (partition by ticker order by first_date) - 1, date '9999-12-31') as last_date,
        max(former_ticker) as former_ticker
    from starts
    group by ticker, first_date
),

followed as (
    select
        ticker || ' ' || cast(first_date as string) as stock_id,
        ticker,
        first_date,
        last_date
    from spells
    where former_ticker is null
    union all
    select
        followed.stock_id,
        spells.ticker,
        spells.first_date,
        spells.last_date
    from followed
    inner join spells on followed.ticker = spells.former_ticker and followed.last_date = spells.first_date - 1
)

select * from followed
