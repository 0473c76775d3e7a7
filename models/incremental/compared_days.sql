-- One row per comparison and day on either side of it, with the day's share of its side. A build compares single days.
-- `fareindex explain` runs the models after this one on the days that it is asked for, such as months.

{% do ref('due_comparisons') if in_workspace() %}

with sides as (
    select true as is_base
    union all
    select false as is_base
)

select
    comparisons.series,
    comparisons.flight_date,
    comparisons.period,
    sides.is_base,
    case when sides.is_base then comparisons.base_priced_date else comparisons.priced_date end as priced_date,
    cast(1 as double) as share
from {{ ref('comparisons') }} as comparisons
cross join sides
