-- A market that would be empty or mixed up with another series, with no error.

with markets as (
    select * from {{ ref('stg_markets') }}
),

words as (
    select series, {{ each_word("side_a || ' ' || side_b") }} as place from markets
),

carrier_words as (
    select series, {{ each_word('carriers') }} as carrier_code from markets
),

faults as (
    select series, 'its code is used twice' as fault
    from (
        select series from {{ ref('series') }}
        union all
        select series from markets
    ) as codes
    group by series
    having count(*) > 1

    union all

    select
        series,
        case
            when
                series is null or length(series) > 24
                or translate(series, 'ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-', '') <> ''
                then 'its code must be up to 24 capital letters, digits, _ and -'
            when side_a is null or side_b is null then 'it needs two sides'
            when cabin not in ('economy', 'premium_economy', 'business', 'first') then cabin || ' is no cabin'
            when min_lead_days not between 0 and max_lead_days then 'its lead times must run upwards from 0 or more'
        end as fault
    from markets

    union all

    select series, place || ' is no listed country, airport, city or region' as fault
    from words
    anti join {{ ref('place_names') }} using (place)
    where place <> ''

    union all

    select series, carrier_code || ' is no carrier code of two characters' as fault
    from carrier_words
    where length(carrier_code) not in (0, 2)
)

select concat('market ', coalesce(series, 'with no code'), ': ', fault) as fault
from faults
where fault is not null
