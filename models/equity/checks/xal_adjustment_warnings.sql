-- One row per doubt about adjusted closes, on the first day that it touches. Closes adjusted for dividends make the
-- level a total return (§5.1). Any adjustment moves the prices and market values that the screens judge (§6.2).

with adjusted as (
    select * from {{ ref('stg_xal_prices') }}
    where adjusted_for in ('splits', 'dividends')
),

screened as (
    select
        screens.reference_date,
        screens.ticker,
        screens.failed_screen
    from {{ ref('xal_screens') }} as screens
    semi join adjusted on screens.ticker = adjusted.ticker and screens.reference_date = adjusted.date
    where not screens.is_overridden
)

select
    min(adjusted.date) as date,
    adjusted.ticker,
    'dividend_adjusted' as kind,
    'its closes may be adjusted for dividends, which makes this a total-return index; '
    || 'with yfinance, give auto_adjust=False' as warning
from adjusted
semi join {{ ref('xal_holdings') }} as holdings on adjusted.ticker = holdings.ticker and adjusted.date = holdings.date
where adjusted.adjusted_for = 'dividends'
group by adjusted.ticker
union all
select
    min(reference_date) as date,
    ticker,
    'dropped_on_split_adjusted' as kind,
    'it fails the ' || min_by(failed_screen, reference_date) || ' screen on split-adjusted closes, '
    || 'and may pass on the prices at which it really traded' as warning
from screened
where failed_screen in ('price', 'market_value')
group by ticker
union all
select
    min(reference_date) as date,
    cast(null as string) as ticker,
    'screens_on_split_adjusted' as kind,
    'the screens need unadjusted closes, but those of ' || cast(count(distinct ticker) as string)
    || ' stock(s) look split-adjusted, so a later split can change who is a member' as warning
from screened
having count(*) > 0
