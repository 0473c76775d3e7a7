-- One row per package of each usable offer (§3.2), and selection that takes it. A package is the whole itinerary, or a
-- priced smaller subset. It counts if its flights are all by air and in one cabin, and its USD price is above zero.

{% set offers = ref('screened_offers') %}
{% set offer_key = 'offer_id, search_date, contributor, price, currency' %}

with subsets as (
    select
        {{ offer_key }},
        {{ in_flight_order('booking_key', longest=2 * var('max_flights')) }} as bookings,
        cast(bit_count(bit_or({{ flight_bit() }})) as integer) as flights,
        {{ sole_cabin() }} as cabin,
        max(package_price) as package_price
    from {{ ref('offer_rows') }}
    where package_id is not null
    group by {{ offer_key }}, package_id
    having min(package_price) = max(package_price) and bool_and(mode = 'air')
),

packages as (
    select
        {{ offer_key }}, bookings, cabin, carrier,
        price_usd as package_usd,
        true as is_whole
    from {{ offers }}
    where exclusion is null

    union all

    select
        {{ offer_key }}, subsets.bookings, subsets.cabin, offers.carrier,
        {{ to_usd('subsets.package_price', 'offers.usd_per_unit') }} as package_usd,
        false as is_whole
    from subsets
    inner join {{ offers }} as offers using ({{ offer_key }})
    where
        offers.is_usable and subsets.flights < offers.flights
        and subsets.flights = {{ item_count('subsets.bookings') }} and subsets.flights <= {{ var('max_flights') }}
),

selected as (
    select
        packages.*,
        selections.selection,
        selections.era_start
    from packages
    inner join {{ ref('selections') }} as selections
        on
            packages.search_date = selections.search_date and packages.cabin = selections.cabin
            and {{ is_among('packages.carrier', 'selections.carriers') }}
    where packages.package_usd > 0
)

select search_date, selection, era_start, bookings, package_usd, currency, is_whole
from selected
anti join {{ ref('withheld_offers') }} using ({{ offer_key }}, era_start)
