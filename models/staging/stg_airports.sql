-- One row per listed airport and period of validity (§6.1.4), with its region, and one per city whose code is no
-- airport's. Such a city lies at the mean of its airports' coordinates (ours). Only offers can name it.

with airports as (
    select * from {{ ref('airports') }}
),

first_listings as (
    select * from airports
    qualify row_number() over (partition by airport_code order by valid_from nulls first) = 1
),

cities as (
    select
        cities.city_code as airport_code,
        min_by(members.country_code, members.airport_code) as country_code,
        {{ exact_sum('members.latitude', fine=true) }} / count(*) as latitude,
        {{ exact_sum('members.longitude', fine=true) }} / count(*) as longitude,
        min_by(members.time_zone, members.airport_code) as time_zone,
        cast(null as date) as valid_from,
        cast(null as date) as valid_to
    from {{ ref('cities') }} as cities
    inner join first_listings as members on cities.airport_code = members.airport_code
    anti join airports on cities.city_code = airports.airport_code
    group by cities.city_code
),

places as (
    select airport_code, country_code, latitude, longitude, time_zone, valid_from, valid_to, false as is_city
    from airports
    union all
    select airport_code, country_code, latitude, longitude, time_zone, valid_from, valid_to, true as is_city
    from cities
),

regions as (
    select * from {{ ref('stg_regions') }}
)

select
    {{ airport_id('places.airport_code') }} as airport_id,
    places.airport_code,
    places.is_city,
    places.country_code,
    regions.region,
    regions.region_bit,
    places.latitude,
    places.longitude,
    places.time_zone,
    coalesce(places.valid_from, {{ undated() }}) as valid_from,
    coalesce(places.valid_to, {{ end_of_time() }}) as valid_to,
    row_number() over (partition by places.airport_code order by places.valid_from nulls first) = 1 as is_first_listing
from places
left join {{ ref('country_regions') }} as country_regions on places.country_code = country_regions.country_code
left join regions on country_regions.region = regions.region
