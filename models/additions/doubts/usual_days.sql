-- One row per series and flight date: the day's evidence beside what is usual for the series, which is the median
-- over the latest earlier days of its era that had prices (ours). Nothing later than the day is read.

{% set usual_days = var('doubt_usual_days') | int %}
{% set figures = ['daily', 'pooled_km', 'prices', 'on_stand_ins', 'top_pull', 'known_share'] %}

with mixes as (
    select * from {{ ref('day_opinions') }}
    where opinion = 'usual_mix' and breakdown = 'all'
),

days as (
    select
        series,
        flight_date,
        spans.era_start,
        daily_index.daily,
        daily_index.rrpk,
        daily_index.total_km * coalesce(world_weights.world_weight, 1) as pooled_km,
        coalesce(evidence.prices, 0) as prices,
        case when daily_index.eligible = 0 then 1 else 0 end as on_stand_ins,
        evidence.top_pull, evidence.top_share, evidence.top_price_usd, evidence.top_itinerary,
        evidence.stale_share, evidence.rate_age_days, evidence.rate_currency,
        case when count(evidence.prices) over all_earlier > 0 then coalesce(mixes.known_share, 0) end as known_share,
        mixes.grown_slice,
        count(evidence.prices) over all_earlier as earlier_priced_days,
        count(evidence.prices) over lately as recent_priced_days
    from {{ ref('daily_index') }} as daily_index
    inner join {{ ref('usual_spans') }} as spans using (series, flight_date)
    left join {{ ref('day_evidence') }} as evidence using (series, flight_date)
    left join {{ ref('world_weights') }} as world_weights using (series, flight_date)
    left join mixes using (series, flight_date)
    window
        all_earlier as (
            partition by series, spans.era_start order by flight_date rows between unbounded preceding and 1 preceding
        ),
        lately as (
            partition by series, spans.era_start
            order by flight_date rows between {{ var('average_days') }} preceding and 1 preceding
        )
)

select
    *,
    {% for name in figures -%}
        {{ moving_median('case when prices > 0 then cast(' ~ name ~ ' as double) end') }} over usual
            as usual_{{ name }},
    {% endfor -%}
    {{ moving_median('cast(nullif(prices, 0) as double)') }} over same_weekday as weekday_prices
from days
window
    usual as (
        partition by series, era_start
        order by earlier_priced_days range between {{ usual_days }} preceding and 1 preceding
    ),
    same_weekday as (
        partition by series, era_start, {{ iso_weekday('flight_date') }}
        order by earlier_priced_days range between {{ usual_days }} preceding and 1 preceding
    )
