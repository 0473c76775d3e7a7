{#
    For each `key` of a staged flights relation, the ranges of flight dates in which a data event (§6.2) keeps it
    out: because of its contributor, or the carrier or a country of any one flight.
#}
{% macro withheld_ranges(flights, key) -%}
    select distinct
        {%- for column in key %}
        flights.{{ column }},
        {%- endfor %}
        withheld.first_flight_date,
        withheld.last_flight_date
    from {{ flights }} as flights
    inner join {{ ref('stg_withheld_data') }} as withheld
        on (withheld.kind = 'contributor' and withheld.name = flights.contributor)
        or (withheld.kind = 'carrier' and withheld.name = flights.carrier)
        or (withheld.kind = 'country' and withheld.name in (flights.origin_country, flights.destination_country))
    where flights.is_active
{%- endmacro %}
