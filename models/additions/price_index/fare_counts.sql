-- One row per series, way of dating and outcome (ours): how many fares the price index counted, and why not the others.

with judged as (
    select
        series,
        dated_by,
        day,
        coalesce(fares.exclusion, case when levels.chain is null then 'not_linked' else 'counted' end) as outcome
    from {{ ref('judged_fares') }} as fares
    left join {{ ref('price_levels') }} as levels using (series, dated_by, day)
)

select
    series,
    dated_by,
    outcome,
    count(*) as fares,
    min(day) as first_day,
    max(day) as last_day
from judged
group by series, dated_by, outcome
