-- One row: where the index starts (§1). A var wins over the workspace, and the workspace over the launch values.

select
    coalesce(
        cast(nullif('{{ var("xal_base_date") or "" }}', '') as date),
        base_date,
        date '{{ var("xal_launch_date") }}'
    ) as base_date,
    coalesce(
        cast({{ 'null' if var("xal_base_level") is none else var("xal_base_level") }} as double),
        base_level,
        {{ var("xal_launch_level") }}
    ) as base_level
from {{ source('xal', 'xal_base') }}
