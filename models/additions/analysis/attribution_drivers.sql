-- One row per series, flight date, period, and route or carrier among those that moved the daily index most (ours).

with comparisons as (
    select * from {{ ref('comparisons') }}
),

movements as (
    select * from {{ ref('rrpk_movements') }}
    where breakdown <> 'total'
)

select
    movements.series,
    movements.flight_date,
    movements.period,
    movements.breakdown,
    movements.place,
    movements.name,
    {{ in_index_units('movements.fares + movements.currency + movements.mix') }} as change,
    {{ in_index_units('movements.fares') }} as fares,
    {{ in_index_units('movements.currency') }} as currency,
    {{ in_index_units('movements.mix') }} as mix
from movements
inner join comparisons
    on
        movements.series = comparisons.series
        and movements.flight_date = comparisons.flight_date
        and movements.period = comparisons.period
