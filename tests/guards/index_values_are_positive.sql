-- An index value that is no price. Both engines sort NaN above infinity, so the upper bound catches it too.

select
    series,
    flight_date,
    daily,
    ma28
from {{ ref('index_values') }}
where
    daily is null
    or least(daily, ma28) <= 0
    or greatest(daily, ma28) >= cast('infinity' as double)
