-- One row per series, way of dating, week and item (ours): the median of its fares.

with fares as (
    select * from {{ ref('dated_fares') }}
    where exclusion is null
),

medians as (
    {{ medians('fares', 'price', by=['series', 'dated_by', 'step', 'item'], also={}) }}
)

select series, dated_by, step, item, median as usual_price
from medians
