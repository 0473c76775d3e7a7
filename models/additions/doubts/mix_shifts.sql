-- One row per series, flight date and breakdown whose counts are further from the usual mix than chance, or the series'
-- own habits, would take them (ours). The gap that such a mix makes is no noise, however small the sample.

{% set earlier = 'order by flight_date rows between ' ~ var('doubt_usual_days') | int ~ ' preceding and 1 preceding' %}

with distances as (
    select
        series, flight_date, opinions.breakdown, days.era_start, opinions.cells,
        -- A busy day is judged as if it had the usual number of prices.
        opinions.mix_distance / sqrt(greatest(days.prices / days.usual_prices, 1)) as distance
    from {{ ref('day_opinions') }} as opinions
    inner join {{ ref('usual_days') }} as days using (series, flight_date)
    where opinions.mix_distance is not null and opinions.breakdown not in ('all', 'series') and days.prices > 0
),

usual as (
    select
        *,
        count(*) over lately as earlier_days,
        {{ moving_median('distance') }} over lately as usual_distance,
        {{ moving_median('distance') }} over same_weekday as weekday_distance
    from distances
    window
        lately as (partition by series, breakdown, era_start {{ earlier }}),
        same_weekday as (partition by series, breakdown, era_start, {{ iso_weekday('flight_date') }} {{ earlier }})
),

-- By chance alone, the distance is about the root of the number of cells, give or take the root of a half. The usual
-- spread is taken from the days that were nearer than usual, since bad days are not among them.
judged as (
    select
        *,
        greatest(usual_distance, weekday_distance, sqrt(cells)) + {{ var('doubt_spreads') }} * greatest(
            1.4826 * {{ moving_quantile('weekday_distance - distance', 0.75) }} over lately, sqrt(0.5)
        ) as longest_distance
    from usual
    window lately as (partition by series, breakdown, era_start {{ earlier }})
)

select series, flight_date, breakdown, distance, longest_distance
from judged
-- A change that starts an era takes a spot window to work through the sales.
where
    earlier_days + 1 >= {{ var('doubt_first_days') }}
    + case when era_start > {{ undated() }} then {{ var('average_days') }} else 0 end
    and distance > longest_distance
