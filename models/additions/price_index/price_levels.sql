-- One row per series, way of dating and day that has a level (ours). Every period of the price index is a mean of
-- these.

with days as (
    select series, dated_by, day, cast(sum(fares) as bigint) as fares, count(distinct item) as items
    from {{ ref('price_cells') }}
    group by series, dated_by, day
)

select
    series,
    dated_by,
    days.day,
    fits.chain,
    fits.effect as ln_level,
    days.items,
    days.fares
from days
inner join {{ ref('price_index_fits') }} as fits using (series, dated_by)
where fits.term = {{ day_term('days.day') }}
