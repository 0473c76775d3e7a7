-- One row per listed airport and period of validity (§6.1.4), numbered, with its region.

{{ config(materialized='table') }}

with airports as (
    select * from {{ ref('airports') }}
),

country_regions as (
    select * from {{ ref('country_regions') }}
),

regions as (
    select * from {{ ref('stg_regions') }}
)

select
    cast(row_number() over (order by airports.airport_code, airports.valid_from nulls first) as integer) as airport_id,
    airports.airport_code,
    airports.country_code,
    regions.region_bit,
    airports.latitude,
    airports.longitude,
    airports.time_zone,
    coalesce(airports.valid_from, {{ undated() }}) as valid_from,
    coalesce(airports.valid_to, {{ end_of_time() }}) as valid_to
from airports
left join country_regions on airports.country_code = country_regions.country_code
left join regions on country_regions.region = regions.region
