-- One row per fare and way of dating it (ours), with the reason if it is left out. A fare that is many times above or
-- below the usual price of its item in that week is implausible.

{% set ratio = var('price_outlier_ratio') %}

select
    series,
    dated_by,
    step,
    item,
    fares.day,
    fares.search_date,
    fares.departure_date_local,
    fares.origin_id,
    fares.destination_id,
    fares.flights,
    fares.km,
    fares.lead_days,
    fares.weight,
    fares.price,
    usual.usual_price,
    case
        when fares.exclusion is not null then fares.exclusion
        -- The margin keeps a fare of exactly that ratio in, whatever converting its currency did to its last bits.
        when greatest(fares.price / usual.usual_price, usual.usual_price / fares.price) > {{ ratio }} + 1e-9
            then 'implausible'
    end as exclusion
from {{ ref('dated_fares') }} as fares
left join {{ ref('usual_fares') }} as usual using (series, dated_by, step, item)
