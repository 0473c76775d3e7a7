-- One row per series, way of dating and period with enough fares: the price index (ours). It compares like trips with
-- like, so it does not move when routes join or leave the data.

{% set key = 'series, dated_by, period, period_start' %}
{% set chain = 'partition by series, dated_by, period, chain' %}

with periods as (
    select
        *,
        first_value(ln_level) over ({{ chain }} order by is_partial, period_start) as base_level,
        lag(ln_level) over ({{ chain }} order by period_start) as previous_level
    from {{ ref('price_periods') }}
),

items as (
    select {{ key }}, count(*) as items
    from {{ ref('period_items') }}
    group by {{ key }}
),

-- The days that can still gain fares: those that a search yet to be made can find, or can bring within reach.
open_days as (
    select windows.series, 'search' as dated_by, build.as_of as day
    from {{ ref('series_windows') }} as windows
    cross join {{ ref('stg_build') }} as build
    union all
    select windows.series, 'flight' as dated_by, build.as_of + windows.min_lead_days as day
    from {{ ref('series_windows') }} as windows
    cross join {{ ref('stg_build') }} as build
    union all
    select series, dated_by, first_day as day
    from {{ ref('fare_counts') }}
    where outcome = 'beyond_reach'
),

open_weeks as (
    select series, dated_by, cast(date_trunc('week', min(day)) as date) as first_day
    from open_days
    group by series, dated_by
)

select
    {{ key }},
    {{ var('price_base_value') }} * exp(periods.ln_level - periods.base_level) as value,
    items.items,
    periods.fares,
    periods.period_end >= open_weeks.first_day as is_provisional,
    periods.previous_start is null as is_new_base,
    errors.standard_error,
    exp(periods.ln_level - periods.previous_level) - 1 as change,
    periods.days,
    periods.is_partial,
    periods.chain,
    periods.ln_level
from periods
inner join items using ({{ key }})
inner join open_weeks using (series, dated_by)
left join {{ ref('price_errors') }} as errors using ({{ key }})
