-- One row per offer and era in which a data event keeps it out (§6.2). An abusive offer is out in every era (§4.1).

with ranges as (
    {{ withheld_ranges(ref('offer_rows'), ['offer_id', 'search_date', 'contributor', 'price', 'currency']) }}
    union all
    select
        offers.offer_id, offers.search_date, offers.contributor, offers.price, offers.currency,
        {{ undated() }} as first_flight_date,
        {{ end_of_time() }} as last_flight_date
    from {{ ref('offer_rows') }} as offers
    semi join {{ ref('stg_abusive_records') }} as abusive
        on
            abusive.kind = 'offers' and offers.offer_id = abusive.record_id and offers.search_date = abusive.price_date
            and offers.contributor = abusive.contributor and offers.price = abusive.price
),

eras as (
    select
        search_date,
        era_start,
        count(*) over (partition by search_date) as eras
    from {{ ref('selections') }}
    where selection = 'economy'
),

withheld as (
    select distinct
        ranges.offer_id, ranges.search_date, ranges.contributor, ranges.price, ranges.currency,
        eras.era_start,
        eras.eras
    from ranges
    inner join eras
        on
            ranges.search_date = eras.search_date
            and eras.era_start between ranges.first_flight_date and ranges.last_flight_date
)

select
    offer_id, search_date, contributor, price, currency,
    era_start,
    count(*) over (partition by offer_id, search_date, contributor, price, currency) = eras as is_always_withheld
from withheld
