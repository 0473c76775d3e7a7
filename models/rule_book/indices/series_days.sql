-- One row per series, World too, and flight date: the day's counts, and the two tests of §4.6 over it and the 27
-- days before. It is "few" with too few eligible tickets, and "thin" with too few of them retained.

{% set counts = ['eligible', 'matched', 'matched_exactly', 'matched_by_cheapest', 'retained', 'stand_ins'] %}

with all_series as (
    select * from {{ ref('all_series') }}
),

-- World pools the six regional series, and no market.
totals as (
    select all_series.series, parts.kind, totals.flight_date, totals.{{ counts | join(', totals.') }}
    from {{ ref('leg_count_totals') }} as totals
    inner join all_series as parts on totals.series = parts.series
    inner join all_series
        on parts.series = all_series.series or (parts.kind = 'regional' and all_series.kind = 'world')
),

stray_days as (
    select series, flight_date from {{ ref('stray_days') }}
),

-- Every series has the days of the regional ones. A market may have more, which no other series takes from it.
days_with_data as (
    select distinct all_series.series, totals.flight_date
    from all_series
    inner join totals on all_series.series = totals.series or totals.kind = 'regional'
),

days as (
    select series, false as is_stray, {{ each_day('min(flight_date)', 'max(flight_date)') }} as flight_date
    from days_with_data
    anti join stray_days using (series, flight_date)
    group by series
    union all
    select series, true as is_stray, flight_date
    from stray_days
    semi join totals using (series, flight_date)
),

daily_counts as (
    select
        days.series,
        {% for name in counts -%}
            cast(coalesce(sum(totals.{{ name }}), 0) as bigint) as {{ name }},
        {% endfor -%}
        days.is_stray,
        days.flight_date
    from days
    left join totals on days.flight_date = totals.flight_date and days.series = totals.series
    group by days.series, days.flight_date, days.is_stray
),

windowed as (
    select
        series, flight_date, is_stray, {{ counts | join(', ') }},
        cast(sum(eligible) over period as bigint) as eligible_28_days,
        cast(sum(retained) over period as bigint) as retained_28_days
    from daily_counts
    window period as (
        partition by series order by {{ days_between(undated(), 'flight_date') }}
        range between {{ var('average_days') - 1 }} preceding and current row
    )
),

required as (
    select
        windowed.series,
        windowed.flight_date,
        -- Decimals, because 400,000 times 0.0009 is not 360 in binary.
        coalesce(thresholds.min_itineraries, 0)
        * cast({{ dated_var('volume_threshold_scale', 'windowed.flight_date') }} as decimal(24, 12)) as min_eligible,
        cast(
            coalesce(thresholds.min_priced_share, {{ dated_var('market_min_priced_share', 'windowed.flight_date') }})
            as decimal(9, 8)
        ) as min_retained_share
    from windowed
    left join {{ ref('volume_thresholds') }} as thresholds on windowed.series = thresholds.series
)

select
    windowed.series, windowed.flight_date, windowed.{{ counts | join(', windowed.') }},
    windowed.eligible_28_days,
    windowed.retained_28_days,
    cast(required.min_eligible as double) as required_28_days,
    windowed.eligible_28_days < required.min_eligible as is_few,
    windowed.retained = 0
    or windowed.retained_28_days < required.min_retained_share * windowed.eligible_28_days as is_thin,
    windowed.is_stray
from windowed
inner join required on windowed.series = required.series and windowed.flight_date = required.flight_date
