-- One row per search date and route that stands in for tickets, on a flight date when its series has no ticket
-- (§3.0, §6.2.3; the method is ours). It was offered whole, passes eligibility, and takes its lowest median.

with ticketed_days as (
    select distinct series, flight_date
    from {{ ref('series_itineraries') }}
)

select
    offers.series,
    offers.search_date,
    offers.route,
    offers.flights,
    offers.km,
    offers.lead_days,
    offers.price as price_usd,
    offers.usd_per_series_unit,
    offers.currency,
    offers.flight_date
from {{ ref('series_offers') }} as offers
inner join {{ ref('stg_build') }} as build on offers.flight_date < build.as_of
anti join ticketed_days on offers.series = ticketed_days.series and offers.flight_date = ticketed_days.flight_date
where offers.is_in_window and offers.price is not null
