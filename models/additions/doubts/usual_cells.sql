-- One row per series, span of earlier days, breakdown and cell that is usual in it: its weights and RRPK (ours).
-- They are medians, so that a few bad days do not become the usual.

with spans as (
    select distinct series, first_date, last_date from {{ ref('usual_spans') }}
),

span_days as (
    select series, first_date, last_date, {{ each_day('first_date', 'last_date') }} as flight_date
    from spans
    where first_date <= last_date
),

cells as (
    select
        series, flight_date, breakdown, cell,
        priced_km / {{ exact_sum('priced_km', fine=true, over='one_day') }} as km_share,
        prices / sum(prices) over one_day as price_share,
        priced_usd / priced_km as rrpk
    from {{ ref('day_cells') }}
    where priced_km > 0 and priced_usd > 0
    window one_day as (partition by series, flight_date, breakdown)
),

priced_days as (
    select series, first_date, last_date, count(*) as days
    from span_days
    semi join cells using (series, flight_date)
    group by series, first_date, last_date
),

usual as (
    select
        series, first_date, last_date, cells.breakdown, cells.cell,
        count(*) as days,
        median(cells.km_share) as km_share,
        median(cells.price_share) as price_share,
        median(cells.rrpk) as rrpk
    from span_days
    inner join cells using (series, flight_date)
    group by series, first_date, last_date, cells.breakdown, cells.cell
),

seen as (
    select
        usual.*,
        case
            when usual.days > {{ var('doubt_habit_share') }} * priced_days.days then 1
            else usual.days / priced_days.days
        end as presence
    from usual
    inner join priced_days
        on
            usual.series = priced_days.series and usual.first_date = priced_days.first_date
            and usual.last_date = priced_days.last_date
    where usual.days >= {{ var('doubt_rare_share') }} * priced_days.days
)

select
    series,
    first_date,
    last_date,
    breakdown,
    cell,
    km_share * presence as weight,
    case when presence = 1 then price_share end as price_weight,
    rrpk
from seen
