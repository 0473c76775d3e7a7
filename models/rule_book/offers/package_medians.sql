-- One row per search date, selection, route and classes: the median USD price of the packages offered (§3.2).

with medians as (
    {{ medians(
        ref('offered_packages'),
        'package_usd',
        by=['search_date', 'selection', 'era_start', 'bookings'],
        also={'is_offered_whole': ('bool_or', 'is_whole'), 'currency': ('min', 'currency')}
    ) }}
)

select
    selection,
    era_start,
    {{ without_class(item_at('bookings', 1)) }} as first_flight_key,
    {{ departure_date_of(item_at('bookings', 1)) }} as departure_date_local,
    bookings,
    median as median_usd,
    cast(observations as integer) as offers,
    is_offered_whole,
    currency,
    search_date
from medians
