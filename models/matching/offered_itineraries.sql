-- One row per offer that has every required field and flights numbered 1 to n (§3.1), gathered into its bookings.

with flights as (
    select
        *,
        origin is not null and destination is not null and departure_local is not null and cabin is not null
            as has_every_field
    from {{ of_wanted_offers(ref('stg_offer_flights')) }}
    where is_active
),

offers as (
    select
        offer_id,
        search_date,
        contributor,
        price,
        currency,
        {{ in_flight_order('booking_key') }} as bookings,
        bit_or({{ flight_bit('has_every_field') }}) as flight_set,
        count(*) as delivered_rows,
        bool_or(package_price is not null) as has_packages
    from flights
    group by offer_id, search_date, contributor, price, currency
)

select
    offer_id,
    search_date,
    contributor,
    price,
    currency,
    cast(bit_count(flight_set) as integer) as flights,
    bookings,
    has_packages,
    delivered_rows > bit_count(flight_set) as has_repeats
from offers
where offer_id is not null and {{ is_one_to_n('flight_set') }}
