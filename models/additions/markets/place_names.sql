-- One row per listed airport or city, and each name by which a market's side can take it in (ours): its own code, its
-- city's, its country's, its region's, and `*`. A code that is both an airport's and a city's means the airport.

with airports as (
    select * from {{ ref('stg_airports') }}
)

{% for name in ('airport_code', 'country_code', "'REGION:' || region", "'*'") -%}
    select {{ name }} as place, airport_id, valid_from, valid_to from airports
    union all
{% endfor -%}
select cities.city_code as place, airports.airport_id, airports.valid_from, airports.valid_to
from airports
inner join {{ ref('cities') }} as cities on airports.airport_code = cities.airport_code
semi join airports as own on cities.city_code = own.airport_code and own.is_city
