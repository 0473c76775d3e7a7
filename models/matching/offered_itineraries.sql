-- One row per offer with every required field and with flights numbered 1 to n (§3.1), gathered into a route.

with flights as (
    select * from {{ of_wanted_offers(ref('stg_offer_flights')) }}
    where is_active
)

select
    offer_id,
    search_date,
    contributor,
    price,
    currency,
    max(flight_seq) as flights,
    {{ in_flight_order('coalesce(flight_key, 0)') }} as route,
    {{ in_flight_order('booking_class') }} as classes,
    -- The flights that no package may contain: a ticket with one of them is never eligible.
    bit_or(case when cabin = 'economy' and mode = 'air' and flight_key is not null then 0 else {{ flight_bit() }} end)
        as barred_flights,
    bool_or(package_price is not null) as has_packages,
    count(*) > max(flight_seq) as has_repeats,
from flights
group by offer_id, search_date, contributor, price, currency
having
    offer_id is not null and search_date is not null
    and min(flight_seq) = 1 and max(flight_seq) = bit_count(bit_or({{ flight_bit() }}))
    and not bool_or(
        flight_seq is null or origin is null or destination is null or departure_local is null or cabin is null
    )
