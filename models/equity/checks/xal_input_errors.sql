-- One row per fault in the input. While there is any, the build fails and the earlier results stand.

with errors as (
    select * from {{ ref('xal_row_errors') }}
    union all
    select * from {{ ref('xal_base_errors') }}
    union all
    select * from {{ ref('xal_member_errors') }}
)

select distinct
    date,
    ticker,
    problem
from errors
