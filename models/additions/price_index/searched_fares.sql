-- One row per fare of the price index (ours): a search date and route that could stand in for a series, whenever it
-- flies. Every market has fares, and so do the regional series if there are no tickets.

select
    offers.series,
    {{ items_as_text('offers.trip_point_ids') }} || ' ' || cast(offers.flights as string) as item,
    {{ item_at('offers.trip_point_ids', 1) }} as origin_id,
    {{ item_at('offers.trip_point_ids', 2) }} as destination_id,
    offers.flights,
    offers.km,
    offers.lead_days,
    offers.price,
    offers.search_date
from {{ ref('series_offers') }} as offers
inner join {{ ref('all_series') }} as all_series on offers.series = all_series.series
cross join {{ ref('coverage') }} as coverage
where
    offers.is_in_window and offers.price is not null
    and (all_series.kind = 'market' or not coverage.has_tickets)
