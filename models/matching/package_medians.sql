-- One row per era, search date, route and classes: the median USD price of the packages offered (§3.2).

{% set offer_key = ['offer_id', 'search_date', 'contributor', 'price', 'currency'] %}

with packages as (
    select * from {{ ref('offered_packages') }}
),

-- An era's tickets were issued within a spot window of its flight dates.
eras as (
    select
        era_start,
        era_end,
        era_start - (select max(spot_windows.max_lead_days) + 1 from {{ ref('spot_windows') }} as spot_windows)
            as first_search_date,
    from {{ ref('eras') }}
),

withheld_offers as ({{ withheld_ranges(of_wanted_offers(ref('stg_offer_flights')), offer_key) }})

select
    eras.era_start,
    packages.search_date,
    packages.route,
    packages.classes,
    median(packages.package_usd) as median_usd,
    cast(count(*) as integer) as offers,
    bool_or(packages.is_whole) as is_offered_whole,
    min(packages.currency) as currency,
from packages
inner join eras on packages.search_date between eras.first_search_date and eras.era_end
anti join withheld_offers
    on {% for column in offer_key %}packages.{{ column }} = withheld_offers.{{ column }} and {% endfor %}
    eras.era_start between withheld_offers.first_flight_date and withheld_offers.last_flight_date
group by eras.era_start, packages.search_date, packages.route, packages.classes
