-- One row per offer that looks whole and is not (§3.1): two different rows claim the same flight_seq, or a row with
-- its id has no price or currency, and so may be one of its flights.

{% set flights = of_wanted_offers(ref('stg_offer_flights')) %}
{% set offers = ref('offered_itineraries') %}

with repeating_offers as (
    select * from {{ offers }}
    where has_repeats
),

distinct_rows as (
    select distinct
        offer_id,
        search_date,
        contributor,
        price,
        currency,
        flight_seq,
        origin,
        destination,
        departure_local,
        cabin,
        carrier,
        booking_class,
        mode,
        package_id,
        package_price
    from {{ flights }} as flights
    semi join repeating_offers using (offer_id, search_date, contributor, price, currency)
    where flights.is_active
),

contradictory as (
    select
        offer_id,
        search_date,
        contributor,
        price,
        currency
    from distinct_rows
    group by offer_id, search_date, contributor, price, currency
    having count(*) > max(flight_seq)
),

unpriced_rows as (
    select
        offer_id,
        search_date,
        contributor
    from {{ flights }}
    where is_active and (price is null or currency is null)
),

spoiled as (
    select
        offer_id,
        search_date,
        contributor,
        price,
        currency
    from {{ offers }}
    semi join unpriced_rows using (offer_id, search_date, contributor)
)

select * from contradictory
union all
select * from spoiled
