-- One row per series and flown ticket in it, with the price that entered the index: the offered price if
-- it was retained (§5.1), else on a thin day the transacted price (§4.6).

with itineraries as (
    select * from {{ ref('series_itineraries') }}
),

series_days as (
    select * from {{ ref('series_days') }}
)

select
    itineraries.*,
    case
        when itineraries.is_retained then itineraries.offered_usd
        when series_days.is_thin then itineraries.transacted_usd
    end as price_usd
from itineraries
inner join series_days on itineraries.series = series_days.series and itineraries.flight_date = series_days.flight_date
