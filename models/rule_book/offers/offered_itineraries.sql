-- One row per offer (§3.1), gathered into its bookings and into the facts that decide whether it counts.

with flights as (
    select
        *,
        origin is not null and destination is not null and departure_local is not null and cabin is not null
            as has_every_field
    from {{ ref('offer_rows') }}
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
        {{ sole_cabin() }} as cabin,
        bool_and(mode = 'air') as is_by_air,
        min(case when flight_seq = 1 then carrier end) as carrier,
        min(case when origin_id is null then origin when destination_id is null then destination end) as unlisted_code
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
    cabin,
    carrier,
    is_by_air,
    unlisted_code,
    offer_id is not null and search_date > {{ undated() }} and price is not null and currency is not null
    and {{ is_one_to_n('flight_set') }} as is_complete,
    delivered_rows > bit_count(flight_set) as has_repeats
from offers
