-- One row per package that counts in each usable offer (§3.2): the whole itinerary, and each priced smaller subset.
-- A package counts if all its flights are economy and by air, and its USD price is above zero.

{{ config(materialized='view') }}

{% set offers = ref('offered_itineraries') %}
{% set offer_key = 'offer_id, search_date, contributor, price, currency' %}

with subsets as (
    select
        {{ offer_key }},
        bit_or({{ flight_bit() }}) as flight_set,
        max(package_price) as package_price,
    from {{ of_wanted_offers(ref('stg_offer_flights')) }}
    where is_active and package_id is not null
    group by {{ offer_key }}, package_id
    having min(package_price) = max(package_price)
),

packages as (
    select
        {{ offer_key }},
        route,
        classes,
        price as package_price,
        true as is_whole,
    from {{ offers }}
    where barred_flights = 0 and flights <= {{ var('max_flights') }}

    union all

    select
        {{ offer_key }},
        {{ items_in_set('offers.route', 'subsets.flight_set') }} as route,
        {{ items_in_set('offers.classes', 'subsets.flight_set') }} as classes,
        subsets.package_price,
        false as is_whole,
    from {{ offers }} as offers
    inner join subsets using ({{ offer_key }})
    where
        offers.has_packages
        and bit_count(subsets.flight_set) < offers.flights
        and subsets.flight_set & offers.barred_flights = 0
),

usable as (
    select *
    from packages
    anti join {{ ref('unusable_offers') }} using ({{ offer_key }})
)

select
    usable.offer_id,
    usable.search_date,
    usable.contributor,
    usable.price,
    usable.currency,
    usable.route,
    {{ items_joined('usable.classes') }} as classes,
    usable.is_whole,
    {{ to_usd('usable.package_price', 'fx_rates.usd_per_unit') }} as package_usd,
from usable
inner join {{ ref('fx_rates') }} as fx_rates
    on usable.search_date = fx_rates.date and usable.currency = fx_rates.currency
where {{ to_usd('usable.package_price', 'fx_rates.usd_per_unit') }} > 0
