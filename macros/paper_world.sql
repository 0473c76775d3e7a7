{#
    The geography of the unit tests. Every airport is on the equator, so with the var earth_radius_km set to
    18000 / pi, one degree of longitude is 100 km. Regions are bits: 1 Europe, 2 Middle East, 4 Asia, 8 North America.
#}
{% macro paper_airport_list() %}
    {{ return([
        ('LHR', 1, 0, 'Europe/London'),
        ('MUC', 1, 8, 'Europe/Berlin'),
        ('KIV', 1, 20, 'Europe/Chisinau'),
        ('IST', 1, 24, 'Europe/Istanbul'),
        ('DXB', 2, 56, 'Asia/Dubai'),
        ('DWC', 2, 57, 'Asia/Dubai'),
        ('DEL', 4, 40, 'Asia/Kolkata'),
        ('BKK', 4, 96, 'Asia/Bangkok'),
        ('JFK', 8, -56, 'America/New_York'),
    ]) }}
{% endmacro %}


{# Rows for stg_airports. #}
{% macro paper_airports() -%}
    {%- for code, region_bit, longitude, time_zone in paper_airport_list() %}
    select
        {{ loop.index }} as airport_id, '{{ code }}' as airport_code, 'XX' as country_code,
        false as is_city, true as is_first_listing,
        {{ region_bit }} as region_bit, 0e0 as latitude, {{ longitude }}e0 as longitude, '{{ time_zone }}' as time_zone,
        {{ undated() }} as valid_from, {{ end_of_time() }} as valid_to
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}


{# The flight_key of a flight written as 'LHR-MUC 2021-03-01 08:00'. It may have no time, or `back` for a turnaround. #}
{% macro paper_flight(flight) -%}
    {%- set codes = paper_airport_list() | map('first') | list -%}
    {%- set time = {'': '00:00', 'back': '00:01'}.get(flight[19:], flight[19:]) -%}
    {{ timed_key(
        codes.index(flight[:3]) + 1, codes.index(flight[4:7]) + 1, "timestamp '" ~ flight[8:18] ~ ' ' ~ time ~ ":00'"
    ) }} + {{ 0 if ':' in flight else 2 ** 62 }}
{%- endmacro %}


{# The route of the flights given as arguments. #}
{% macro paper_route() -%}
    {%- set keys = [] -%}
    {%- for flight in varargs %}{% do keys.append(paper_flight(flight)) %}{% endfor -%}
    {{ array_without_nulls(keys) }}
{%- endmacro %}


{# Rows of records: each argument is the list of flights of a complete one of 1 March that crosses regions. #}
{% macro paper_records() -%}
    {%- for flights in varargs %}
    select
        {{ paper_route(*flights) }} as bookings, {{ paper_flight(flights[0]) }} as first_flight_key,
        {{ flights | length }} as flights, true as is_complete, 15 as region_set, '{{ loop.index }}' as ticket_id,
        date '2021-03-01' as issue_date, '' as source, '' as contributor, date '2021-03-01' as received_date,
        'sale' as transaction, 100 as price, 'USD' as currency
    {{ 'union all' if not loop.last }}
    {%- endfor %}
{%- endmacro %}
