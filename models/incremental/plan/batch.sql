-- One row: the date before which this build does its pending work, so that it reads about `batch_rows` rows of input.
-- If all of the work fits, as on a usual day, that horizon is the end of time.

with days as (
    select kind, delivery_id, price_date, sum(delivered_rows) as delivered_rows
    from {{ ref('delivered_days') }}
    group by kind, delivery_id, price_date
),

days_to_read as (
    select distinct days.*
    from days
    inner join {{ ref('pending_changes') }} as pending
        on
            days.price_date between pending.first_date and pending.last_date
            and (pending.work <> 'delivery' or days.delivery_id = pending.name)
),

work as (
    select
        price_date,
        sum(delivered_rows) as day_rows,
        sum(sum(delivered_rows)) over (order by price_date) - sum(delivered_rows) as earlier_rows
    from days_to_read
    group by price_date
)

select
    coalesce(min(work.price_date), {{ end_of_time() }}) as horizon,
    cast(coalesce(sum(work.day_rows), 0) as bigint) as rows_left
from work
inner join {{ ref('stg_build') }} as build on work.earlier_rows >= build.batch_rows
