-- One row per offer that looks whole and is not (§3.1): two different rows claim the same flight_seq, or a row with
-- its id has no price or currency, and so may be one of its flights.

{% set offers = ref('offered_itineraries') %}
{% set offer_key = 'offer_id, search_date, contributor, price, currency' %}

with repeating_offers as (
    select {{ offer_key }} from {{ offers }}
    where has_repeats and is_complete
),

distinct_rows as (
    select distinct
        {{ offer_key }}, flight_seq, origin, destination, departure_local, is_untimed, cabin, carrier, booking_class,
        mode, package_id, package_price
    from {{ ref('offer_rows') }}
    semi join repeating_offers using ({{ offer_key }})
),

unpriced as (
    select offer_id, search_date, contributor from {{ offers }}
    where price is null or currency is null
)

select {{ offer_key }}
from distinct_rows
group by {{ offer_key }}
having count(*) > max(flight_seq)
union distinct
select {{ offer_key }}
from {{ offers }}
semi join unpriced using (offer_id, search_date, contributor)
where is_complete
