-- One row per regional series or market, flight date and feed (tickets or offers) with no data for some days of the
-- spot window (§3.0), as in a feed's first month. Such a value leans towards the lead times that are covered.

with index_values as (
    select * from {{ ref('index_values') }}
),

lead_times as (
    select series, min(min_lead_days) as shortest, max(max_lead_days) as longest
    from {{ ref('series_windows') }}
    group by series
),

days_with_data as (
    select distinct
        kind,
        price_date
    from {{ ref('price_counts') }}
),

feeds as (
    select distinct kind from days_with_data
),

earlier_days as (
    select
        index_values.series,
        index_values.flight_date,
        {{ each_day(
            'index_values.flight_date - lead_times.longest', 'index_values.flight_date - lead_times.shortest'
        ) }} as price_date
    from index_values
    inner join lead_times on index_values.series = lead_times.series
),

window_days as (
    select days.*
    from earlier_days as days
    inner join {{ ref('series_windows') }} as windows
        on {{ in_spot_window(
            'windows', 'days.series', 'days.flight_date', days_between('days.price_date', 'days.flight_date')
        ) }}
)

select
    'spot_window' as monitor,
    window_days.flight_date as alert_date,
    window_days.series,
    feeds.kind as subject,
    count(days_with_data.price_date) as observed,
    count(*) as expected
from window_days
cross join feeds
left join days_with_data
    on feeds.kind = days_with_data.kind and window_days.price_date = days_with_data.price_date
group by window_days.series, window_days.flight_date, feeds.kind
having count(days_with_data.price_date) < count(*)
