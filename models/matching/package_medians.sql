-- One row per era, search date, route and classes: the median USD price of the packages offered (§3.2).

with packages as (
    select * from {{ ref('offered_packages') }}
),

eras as (
    select * from {{ ref('eras') }}
),

withheld_offers as (
    select * from {{ ref('withheld_offers') }}
),

counted as (
    select
        eras.era_start,
        packages.search_date,
        packages.bookings,
        packages.package_usd,
        packages.is_whole,
        packages.currency
    from packages
    inner join eras on packages.search_date = eras.search_date
    anti join withheld_offers
        on
            packages.offer_id = withheld_offers.offer_id
            and packages.search_date = withheld_offers.search_date
            and packages.contributor = withheld_offers.contributor
            and packages.price = withheld_offers.price
            and packages.currency = withheld_offers.currency
            and eras.era_start between withheld_offers.first_flight_date and withheld_offers.last_flight_date
),

medians as (
    {{ medians(
        'counted',
        'package_usd',
        by=['era_start', 'search_date', 'bookings'],
        also={'is_offered_whole': 'bool_or(is_whole)', 'currency': 'min(currency)'}
    ) }}
)

select
    era_start,
    search_date,
    bookings,
    median as median_usd,
    cast(observations as integer) as offers,
    is_offered_whole,
    currency
from medians
