-- One row per series and priced flight date: its RRPK beside the two second opinions, and the smallest false move that
-- they would have noticed (ours). That is a gap's tolerance, plus as much as chance may hide, for the blunter opinion.

with gaps as (
    select * from {{ ref('opinion_gaps') }}
    where breakdown in ('all', 'series')
),

own as (
    select
        series,
        flight_date,
        max(case when opinion = 'usual_mix' then opinion_rrpk end) as usual_mix_rrpk,
        max(case when opinion = 'as_paid' then opinion_rrpk end) as as_paid_rrpk,
        case
            when count(tolerance) = count(*) then exp(max(tolerance + {{ var('doubt_hidden_spreads') }} * spread)) - 1
        end as noticed_move
    from gaps
    group by series, flight_date
),

days as (
    select
        series, flight_date, days.rrpk, days.pooled_km, all_series.kind,
        own.usual_mix_rrpk, own.as_paid_rrpk, own.noticed_move
    from {{ ref('usual_days') }} as days
    inner join {{ ref('all_series') }} as all_series using (series)
    left join own using (series, flight_date)
    where days.rrpk is not null
),

-- World can also be moved through each series that it pools.
pooled as (
    select
        flight_date,
        {{ exact_sum('rrpk * pooled_km * noticed_move', fine=true) }}
        / nullif({{ exact_sum('case when noticed_move is not null then rrpk * pooled_km end', fine=true) }}, 0)
            as noticed_move
    from days
    where kind = 'regional'
    group by flight_date
)

select
    days.series,
    days.flight_date,
    days.rrpk,
    days.usual_mix_rrpk,
    days.as_paid_rrpk,
    case when days.noticed_move is not null then greatest(days.noticed_move, pooled.noticed_move) end as noticed_move
from days
left join pooled on days.flight_date = pooled.flight_date and days.kind = 'world'
