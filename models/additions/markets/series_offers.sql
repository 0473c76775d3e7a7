-- One row per offered trip and series whose places, cabin and carriers it has, with its price in the series' currency,
-- and whether its lead time is in the series' window (§3.0; markets are ours).

{% set trips = ref('offered_trips') %}

with regional_series as (
    select distinct series, region_set from {{ ref('series_windows') }}
),

sides_joined as (
    {{ markets_of(trips) }}
),

placed as (
    select trips.*, regional_series.series, 'USD' as series_currency
    from {{ trips }} as trips
    inner join regional_series on trips.region_set = regional_series.region_set
    where trips.cabin = 'economy' and trips.carriers = ''

    union all

    select trips.*, markets.series, markets.currency as series_currency
    from {{ trips }} as trips
    inner join sides_joined
        on
            trips.trip_point_ids = sides_joined.trip_point_ids
            and trips.departure_date_local = sides_joined.departure_date_local
    inner join {{ ref('stg_markets') }} as markets
        on sides_joined.series = markets.series and trips.cabin = markets.cabin and trips.carriers = markets.carriers
)

select
    placed.series,
    placed.search_date,
    placed.cabin,
    placed.carriers,
    placed.route,
    placed.flights,
    placed.km,
    placed.trip_point_ids,
    placed.flight_date,
    placed.lead_days,
    windows.series is not null as is_in_window,
    placed.median_usd / fx_rates.usd_per_unit as price,
    fx_rates.usd_per_unit as usd_per_series_unit,
    placed.currency
from placed
left join {{ ref('series_windows') }} as windows
    on {{ in_spot_window('windows', 'placed.series', 'placed.flight_date', 'placed.lead_days') }}
left join {{ ref('fx_rates') }} as fx_rates
    on placed.search_date = fx_rates.date and placed.series_currency = fx_rates.currency
