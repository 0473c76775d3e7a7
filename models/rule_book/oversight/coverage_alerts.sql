-- One row per regional series or market, flight date and feed (tickets or offers) with no data for some days of the
-- spot window (§3.0), as in a feed's first month. Such a value leans towards the lead times that are covered.

with index_values as (
    select * from {{ ref('index_values') }}
),

series_windows as (
    select * from {{ ref('series_windows') }}
),

delivered_days as (
    select distinct
        kind,
        price_date
    from {{ ref('delivered_prices') }}
),

feeds as (
    select distinct kind from delivered_days
),

window_days as (
    select
        index_values.series,
        index_values.flight_date,
        {{ each_day(
            'index_values.flight_date - series_windows.max_lead_days',
            'index_values.flight_date - series_windows.min_lead_days'
        ) }} as price_date
    from index_values
    inner join series_windows
        on
            index_values.series = series_windows.series
            and {{ iso_weekday('index_values.flight_date') }} = series_windows.weekday
)

select
    'spot_window' as monitor,
    window_days.flight_date as alert_date,
    window_days.series,
    feeds.kind as subject,
    count(delivered_days.price_date) as observed,
    count(*) as expected
from window_days
cross join feeds
left join delivered_days on feeds.kind = delivered_days.kind and window_days.price_date = delivered_days.price_date
group by window_days.series, window_days.flight_date, feeds.kind
having count(delivered_days.price_date) < count(*)
