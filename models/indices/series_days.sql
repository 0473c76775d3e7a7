-- One row per series, World too, and flight date: the day's counts, and the two tests of §4.6 over it and the 27
-- days before. It is "few" with too few eligible tickets, and "thin" with too few of them retained.

{% set counts = ['eligible', 'matched', 'matched_exactly', 'matched_by_cheapest', 'retained'] %}

with totals as (
    select * from {{ ref('leg_count_totals') }}
),

series as (
    select * from {{ ref('series') }}
),

thresholds as (
    select * from {{ ref('volume_thresholds') }}
),

days as (
    select {{ each_day('min(flight_date)', 'max(flight_date)') }} as flight_date from totals
),

-- World has no regions of its own, and pools the six.
daily_counts as (
    select
        series.series,
        days.flight_date,
        {% for name in counts -%}
            cast(coalesce(sum(totals.{{ name }}), 0) as bigint) as {{ name }},
        {% endfor -%}
        cast(coalesce(sum(totals.stand_ins), 0) as bigint) as stand_ins
    from series
    cross join days
    left join totals
        on days.flight_date = totals.flight_date and (series.series = totals.series or series.region_a is null)
    group by series.series, days.flight_date
),

windowed as (
    select
        *,
        cast(sum(eligible) over period as bigint) as eligible_28_days,
        cast(sum(retained) over period as bigint) as retained_28_days
    from daily_counts
    window period as (
        partition by series order by flight_date rows between {{ var('average_days') - 1 }} preceding and current row
    )
),

required as (
    select
        series,
        -- Decimals, because 400,000 times 0.0009 is not 360 in binary.
        min_itineraries * cast({{ var('volume_threshold_scale') }} as decimal(24, 12)) as min_eligible,
        cast(min_priced_share as decimal(9, 8)) as min_retained_share
    from thresholds
)

select
    windowed.*,
    cast(required.min_eligible as double) as required_28_days,
    windowed.eligible_28_days < required.min_eligible as is_few,
    windowed.retained = 0
    or windowed.retained_28_days < required.min_retained_share * windowed.eligible_28_days as is_thin
from windowed
inner join required on windowed.series = required.series
