-- One row per offer and era in which a data event keeps it out (§6.2).

with ranges as (
    {{ withheld_ranges(ref('offer_rows'), ['offer_id', 'search_date', 'contributor', 'price', 'currency']) }}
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
