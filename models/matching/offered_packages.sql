-- One row per package that counts in each usable offer (§3.2): the whole itinerary, and each priced smaller subset.
-- A package counts if all its flights are economy and by air, so that each has a key, and its USD price is above zero.

{{ config(materialized='view') }}

{% set offers = ref('offered_itineraries') %}
{% set offer_key = 'offer_id, search_date, contributor, price, currency' %}

with subsets as (
    select
        {{ offer_key }},
        {{ in_flight_order('booking_key', longest=2 * var('max_flights')) }} as bookings,
        cast(bit_count(bit_or({{ flight_bit() }})) as integer) as flights,
        max(package_price) as package_price
    from {{ of_wanted_offers(ref('stg_offer_flights')) }}
    where is_active and package_id is not null
    group by {{ offer_key }}, package_id
    having min(package_price) = max(package_price)
),

packages as (
    select
        {{ offer_key }},
        flights,
        bookings,
        price as package_price,
        true as is_whole
    from {{ offers }}

    union all

    select
        {{ offer_key }},
        subsets.flights,
        subsets.bookings,
        subsets.package_price,
        false as is_whole
    from subsets
    inner join {{ offers }} as offers using ({{ offer_key }})
    where offers.has_packages and subsets.flights < offers.flights
),

priced as (
    select
        packages.*,
        {{ to_usd('packages.package_price', 'fx_rates.usd_per_unit') }} as package_usd
    from packages
    inner join {{ ref('fx_rates') }} as fx_rates
        on packages.search_date = fx_rates.date and packages.currency = fx_rates.currency
)

select
    {{ offer_key }},
    bookings,
    is_whole,
    package_usd
from priced
anti join {{ ref('unusable_offers') }} using ({{ offer_key }})
where package_usd > 0 and flights = {{ item_count('bookings') }} and flights <= {{ var('max_flights') }}
