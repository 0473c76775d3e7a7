-- One row per corporate action (§7). Ordinary dividends are left out: this is a price index.

with latest as (
    {{ xal_latest_rows('actions', per=['ex_date', 'ticker', 'action'], where="action <> 'dividend'") }}
)

select distinct
    ex_date,
    ticker,
    action,
    ratio,
    amount as amount_usd,
    other_ticker
from latest
