-- One row per series and run of flight dates with one divisor (§5.3). It is 1 until a decision changes it.

with series as (
    select * from {{ ref('all_series') }}
),

changes as (
    select * from {{ ref('stg_divisor_changes') }}
),

settings as (
    select
        series,
        {{ undated() }} as first_flight_date,
        1e0 as divisor
    from series
    union all
    select
        series,
        first_flight_date,
        divisor
    from changes
)

select
    series,
    first_flight_date,
    coalesce(lead(first_flight_date) over (partition by series order by first_flight_date) - 1, {{ end_of_time() }})
        as last_flight_date,
    divisor
from settings
