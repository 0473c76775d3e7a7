{#
    A row for each distinct trip_point_ids and departure_date_local of a relation, and each market whose sides it
    joins (ours): every trip point is on a side, one is on side_a and one on side_b. In a market of one direction,
    the first is on side_a.
#}
{% macro markets_of(relation) -%}
    with journeys as (
        select distinct trip_point_ids, departure_date_local from {{ relation }}
    ),

    points as (
        select *, {{ each_of('trip_point_ids') }} as airport_id from journeys
    )

    select
        points.trip_point_ids,
        points.departure_date_local,
        places.series
    from points
    inner join {{ ref('market_places') }} as places
        on points.airport_id = places.airport_id and {{ listed_on('places', 'points.departure_date_local') }}
    group by points.trip_point_ids, points.departure_date_local, places.series
    having count(*) = {{ item_count('points.trip_point_ids') }} and bool_or(places.is_on_a) and bool_or(places.is_on_b)
        and bool_or(places.may_start and points.airport_id = {{ item_at('points.trip_point_ids', 1) }})
{%- endmacro %}


{# A row for each word of each market's sides, and whether a trip may start at a place of that name. #}
{% macro side_words() -%}
    select series, 'a' as side, true as may_start, {{ each_word('side_a') }} as place from {{ ref('stg_markets') }}
    union all
    select series, 'b' as side, not one_direction as may_start, {{ each_word('side_b') }} as place
    from {{ ref('stg_markets') }}
{%- endmacro %}


{# True if `carriers`, a market's codes separated by spaces, is blank or holds the carrier. #}
{% macro is_among(carrier, carriers) -%}
    ({{ carriers }} = '' or instr(' ' || {{ carriers }} || ' ', ' ' || {{ carrier }} || ' ') > 0)
{%- endmacro %}
