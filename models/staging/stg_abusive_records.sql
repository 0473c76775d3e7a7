-- One row per ticket or offer that a recorded decision withholds as abusive (§4.1).

select
    kind,
    record_id,
    price_date,
    contributor,
    price
from {{ source('workspace', 'abusive_records') }}
