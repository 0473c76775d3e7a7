-- One row per region (§9.1). Each has its own bit, so that a set of regions is one integer.

with regions as (
    select distinct region from {{ ref('country_regions') }}
)

select
    region,
    1 << (cast(row_number() over (order by region) as integer) - 1) as region_bit
from regions
