-- One row per series, way of dating, period and day that counts in it (ours): those of its days that have a level in
-- its latest chain.

with levels as (
    select
        *,
        min(day) over (partition by series, dated_by, chain) as chain_start,
        max(day) over (partition by series, dated_by, chain) as chain_end
    from {{ ref('price_levels') }}
),

placed as (
    select
        levels.*,
        periods.period,
        case periods.period
            when 'day' then levels.day
            when 'week' then cast(date_trunc('week', levels.day) as date)
            else cast(date_trunc('month', levels.day) as date)
        end as period_start
    from levels
    cross join (values ('day'), ('week'), ('month')) as periods (period)
),

ended as (
    select
        *,
        case period when 'day' then period_start when 'week' then period_start + 6 else last_day(period_start) end
            as period_end
    from placed
    qualify chain = max(chain) over (partition by series, dated_by, period, period_start)
)

select
    series, dated_by, period, period_start, period_end, day, chain, ln_level, items, fares,
    period_start < chain_start or period_end > chain_end as is_partial
from ended
