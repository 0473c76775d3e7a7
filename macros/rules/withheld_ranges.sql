{#
    For each `key` of a relation of flights, the ranges of flight dates in which a data event (§6.2) keeps it out:
    because of its contributor, or the carrier or a country of any one flight.
#}
{% macro withheld_ranges(flights, key) -%}
    select distinct
        {%- for column in key %}
        flights.{{ column }},
        {%- endfor %}
        withheld.first_flight_date,
        withheld.last_flight_date
    from {{ flights }} as flights
    {%- for end in ('origin', 'destination') %}
    left join {{ ref('stg_airports') }} as {{ end }}s
        on flights.{{ end }} = {{ end }}s.airport_code and {{ end }}s.is_first_listing
    {%- endfor %}
    inner join {{ ref('stg_withheld_data') }} as withheld
        on (withheld.kind = 'contributor' and withheld.name = flights.contributor)
        or (withheld.kind = 'carrier' and withheld.name = flights.carrier)
        or (withheld.kind = 'country' and withheld.name in (origins.country_code, destinations.country_code))
{%- endmacro %}
