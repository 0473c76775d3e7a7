-- One row per series and local date of flight, flown or not (ours): the plain average of its plausible fares. It is
-- no index, since it also moves with the routes and the lead times that were searched.

select
    series,
    departure_date_local,
    count(*) as fares,
    {{ exact_sum('price', fine=true) }} / count(*) as mean_price,
    {{ exact_sum('price', fine=true) }} / nullif({{ exact_sum('km') }}, 0) as price_per_km,
    min(lead_days) as min_lead_days,
    max(lead_days) as max_lead_days
from {{ ref('judged_fares') }}
where dated_by = 'search' and exclusion is null
group by series, departure_date_local
