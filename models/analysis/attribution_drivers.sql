-- One row per series, flight date, period, and route or carrier among those that moved the daily index most (ours).

{{ config(materialized='view') }}

with comparisons as (
    select * from {{ ref('comparisons') }}
),

movements as (
    select * from {{ ref('rrpk_movements') }}
    where breakdown <> 'total'
)

select
    series,
    flight_date,
    period,
    movements.breakdown,
    movements.place,
    movements.name,
    {{ in_index_units('movements.fares + movements.currency + movements.mix') }} as change,
    {% for part in ('fares', 'currency', 'mix') -%}
        {{ in_index_units('movements.' ~ part) }} as {{ part }}{{ ',' if not loop.last }}
    {% endfor -%}
from movements
inner join comparisons using (series, flight_date, period)
