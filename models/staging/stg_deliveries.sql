-- One row per file ever loaded (§4.4), withdrawn ones too.

select
    delivery_id,
    kind,
    load_order,
    first_date,
    last_date,
    is_active
from {{ source('workspace', 'deliveries') }}
