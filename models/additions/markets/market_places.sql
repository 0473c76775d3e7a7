-- One row per market, and airport or city on one of its sides, for as long as the airport is listed (ours).

with words as (
    {{ side_words() }}
)

select
    words.series,
    places.airport_id,
    places.valid_from,
    places.valid_to,
    bool_or(words.side = 'a') as is_on_a,
    bool_or(words.side = 'b') as is_on_b,
    bool_or(words.may_start) as may_start
from words
inner join {{ ref('place_names') }} as places on words.place = places.place
group by words.series, places.airport_id, places.valid_from, places.valid_to
