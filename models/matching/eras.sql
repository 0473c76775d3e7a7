-- One row per run of flight dates over which the same data is withheld (§6.2); just one if none ever was.
-- Medians are taken for each era apart, so a data event cannot move a day before its effective date.

with withheld as (
    select * from {{ ref('stg_withheld_data') }}
),

starts as (
    select {{ undated() }} as era_start
    union distinct
    select first_flight_date as era_start from withheld
    union distinct
    select last_flight_date + 1 as era_start from withheld
    where last_flight_date < {{ end_of_time() }}
)

select
    era_start,
    coalesce(lead(era_start) over (order by era_start) - 1, {{ end_of_time() }}) as era_end,
from starts
