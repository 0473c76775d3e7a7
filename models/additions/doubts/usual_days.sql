-- One row per series and flight date: the day's evidence beside what is usual for the series, which is the median
-- over its latest earlier days that had prices (ours). Nothing later than the day is read. A data event that
-- changed the divisor was assessed and decided, so after its first day the days before it are no longer the usual.

{% set usual_days = var('doubt_usual_days') | int %}
{% set figures = [
    'daily', 'pooled_km', 'prices', 'priced_share', 'on_stand_ins', 'lead_times', 'lead_span', 'joint_pull', 'top_pull'
] %}

with evidence as (
    select * from {{ ref('day_evidence') }}
),

daily_index as (
    select * from {{ ref('daily_index') }}
),

world_weights as (
    select * from {{ ref('world_weights') }}
),

days as (
    select
        series,
        flight_date,
        daily_index.daily,
        daily_index.rrpk,
        daily_index.eligible,
        daily_index.divisor,
        daily_index.total_km * coalesce(world_weights.world_weight, 1) as pooled_km,
        coalesce(evidence.prices, 0) as prices,
        evidence.prices / nullif(daily_index.eligible, 0) as priced_share,
        case when daily_index.eligible = 0 then 1 else 0 end as on_stand_ins,
        evidence.lead_times, evidence.lead_span,
        evidence.joint_pull, evidence.top_pull, evidence.top_share, evidence.top_price_usd, evidence.top_itinerary,
        evidence.stale_share, evidence.rate_age_days, evidence.rate_currency,
        {{ last_known('case when evidence.prices > 0 then daily_index.divisor end') }} over all_earlier as last_divisor,
        count(evidence.prices) over all_earlier as earlier_priced_days,
        count(evidence.prices) over lately as recent_priced_days
    from daily_index
    left join evidence using (series, flight_date)
    left join world_weights using (series, flight_date)
    window
        all_earlier as (partition by series order by flight_date rows between unbounded preceding and 1 preceding),
        lately as (partition by series order by flight_date rows between {{ usual_days }} preceding and 1 preceding)
),

looking_back as (
    select
        series,
        flight_date,
        earlier_priced_days,
        last_divisor,
        {{ each_number(usual_days - 1) }} as steps
    from days
),

usual as (
    select
        looking_back.series,
        looking_back.flight_date,
        {% for name in figures -%}
            median(cast(past.{{ name }} as double)) as usual_{{ name }},
        {% endfor -%}
        median(
            case when {{ days_between('past.flight_date', 'looking_back.flight_date') }} % 7 = 0 then past.prices end
        ) as weekday_prices
    from looking_back
    inner join days as past
        on
            looking_back.series = past.series
            and looking_back.earlier_priced_days - 1 - looking_back.steps = past.earlier_priced_days
    where past.prices > 0 and looking_back.last_divisor = past.divisor
    group by looking_back.series, looking_back.flight_date
)

select *
from days
left join usual using (series, flight_date)
