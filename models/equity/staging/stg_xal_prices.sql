-- One row per ticker and date with a close. A later load corrects an earlier one (§4.2).

with latest as (
    {{ xal_latest_rows('prices', per=['ticker', 'date'], where='close is not null') }}
)

select
    ticker,
    date,
    min(close) as close_usd,
    nullif(max(close), min(close)) as rival_close_usd,
    max(open) as open_usd,
    max(volume) as volume,
    min(adjusted_for) as adjusted_for
from latest
group by ticker, date
