-- One row per offer, with its price in USD, and the first reason why its whole itinerary enters no median (§3.2).

{% set offer_key = ['offer_id', 'search_date', 'contributor', 'price', 'currency'] %}

with always_withheld as (
    select distinct {{ offer_key | join(', ') }}
    from {{ ref('withheld_offers') }}
    where is_always_withheld
),

unusable as (
    select * from {{ ref('unusable_offers') }}
),

priced as (
    select
        offers.*,
        always_withheld.offer_id is not null as is_withheld,
        offers.is_complete and unusable.offer_id is null as is_usable,
        cabins.cabin is not null as is_wanted_cabin,
        fx_rates.usd_per_unit,
        {{ to_usd('offers.price', 'fx_rates.usd_per_unit') }} as price_usd
    from {{ ref('offered_itineraries') }} as offers
    {% for other in ('always_withheld', 'unusable') -%}
        left join {{ other }}
            on
                offers.offer_id = {{ other }}.offer_id and offers.search_date = {{ other }}.search_date
                and offers.contributor = {{ other }}.contributor
                and offers.price = {{ other }}.price and offers.currency = {{ other }}.currency
    {% endfor -%}
    left join {{ ref('selections') }} as cabins
        on
            offers.search_date = cabins.search_date and offers.cabin = cabins.selection
            and offers.search_date between cabins.era_start and cabins.era_end
    left join {{ ref('fx_rates') }} as fx_rates
        on offers.search_date = fx_rates.date and offers.currency = fx_rates.currency
)

select
    {{ offer_key | join(', ') }}, flights, bookings, cabin, carrier, unlisted_code, is_usable, usd_per_unit, price_usd,
    case
        when is_withheld then 'withheld'
        when not is_usable then 'incomplete'
        when flights > {{ var('max_flights') }} then 'too_many_flights'
        when not is_by_air then 'not_air'
        when unlisted_code is not null then 'unknown_airport'
        when not is_wanted_cabin then 'not_economy'
        when usd_per_unit is null then 'no_rate'
        when not coalesce(price_usd > 0, false) then 'no_price'
    end as exclusion
from priced
