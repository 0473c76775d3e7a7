-- One row per series, priced flight date, opinion and breakdown: the gap ln(value / opinion), how far it is from its
-- usual size, and how far it may be (ours). The usual is taken twice: the second time without the days that were off
-- the first time, so that bad days do not become the usual. A mix that has shifted gets no allowance for noise.

{% set earlier = 'order by flight_date rows between ' ~ var('doubt_usual_days') | int ~ ' preceding and 1 preceding' %}
{% set windows %}
    window
        lately as (partition by series, opinion, breakdown {{ earlier }}),
        this_era as (partition by series, opinion, breakdown, era_start {{ earlier }})
{% endset %}

with gaps as (
    select
        series, flight_date, opinions.opinion, breakdown, days.era_start, days.rrpk, opinions.opinion_rrpk,
        ln(days.rrpk / opinions.opinion_rrpk) as gap,
        sqrt(greatest(days.usual_prices / days.prices, 1)) as thinning,
        coalesce(opinions.chance, 0) as chance,
        shifts.distance is not null as is_shifted,
        false as is_off
    from {{ ref('day_opinions') }} as opinions
    inner join {{ ref('usual_days') }} as days using (series, flight_date)
    left join {{ ref('mix_shifts') }} as shifts using (series, flight_date, breakdown)
    where opinions.opinion_rrpk > 0 and days.prices > 0
),

{% for source, judged in (('gaps', 'first_look'), ('first_look', 'second_look')) -%}
    {{ judged }}_deviations as (
        select
            series, flight_date, opinion, breakdown, era_start, rrpk, opinion_rrpk, gap, thinning, chance, is_shifted,
            is_off is not true as is_sound,
            count(case when is_off is not true then gap end) over this_era as era_days,
            gap - {{ moving_median('case when is_off is not true then gap end') }} over this_era as deviation
        from {{ source }}
        {{ windows }}
    ),

    {{ judged }} as (
        select
            *,
            -- A normal variable's standard deviation is 1.4826 times its median distance from its centre.
            1.4826 * thinning * sqrt(1 + 1 / nullif(era_days, 0)) * greatest(
                {{ moving_median('case when is_sound then abs(deviation) end') }} over lately,
                {{ moving_median('case when is_sound then abs(deviation) end') }} over this_era
            ) as spread,
            case
                when
                    count(*) over lately + 1 >= {{ var('doubt_first_days') }}
                    and era_days >= {{ var('doubt_era_days') }}
                    then greatest(
                        ln(1 + {{ var('doubt_min_gap') }}),
                        case
                            when not is_shifted
                                then {{ var('doubt_spreads') }} * sqrt(spread * spread + chance * chance)
                        end
                    )
            end as tolerance,
            abs(deviation) > tolerance as is_off
        from {{ judged }}_deviations
        {{ windows }}
    ){{ ',' if loop.first }}
{% endfor %}

select
    series, flight_date, opinion, breakdown, rrpk, opinion_rrpk, gap, deviation, spread, tolerance, is_off
from second_look
