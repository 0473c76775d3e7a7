-- One row per market, month, and place of that month's sales that is on one of its sides (ours). An airfield that the
-- seed lacks is in the country in which its sale is domestic.

with places as (
    {% for end in ('origin', 'destination') -%}
        select month, {{ end }} as place, {{ end }}_id as airport_id, domestic_in
        from {{ ref('sold_routes') }}
        where exclusion is null
        {{ 'union distinct' if not loop.last }}
    {% endfor -%}
),

unlisted as (
    select places.*, regions.region
    from places
    left join {{ ref('country_regions') }} as regions on places.domestic_in = regions.country_code
    where places.airport_id is null
),

words as (
    {{ side_words() }}
),

sides as (
    select listed.series, places.month, places.place, places.domestic_in, is_on_a, is_on_b, may_start
    from places
    inner join {{ ref('market_places') }} as listed
        on places.airport_id = listed.airport_id and {{ listed_on('listed', 'places.month') }}

    union all

    select
        words.series, unlisted.month, unlisted.place, unlisted.domestic_in,
        words.side = 'a' as is_on_a, words.side = 'b' as is_on_b, words.may_start
    from unlisted
    inner join words on words.place in (unlisted.domestic_in, 'REGION:' || unlisted.region, '*')
)

select
    series,
    month,
    place,
    domestic_in,
    bool_or(is_on_a) as is_on_a,
    bool_or(is_on_b) as is_on_b,
    bool_or(may_start) as may_start
from sides
group by series, month, place, domestic_in
