{{ config(severity='warn') }}

select
    date,
    ticker,
    warning
from {{ ref('xal_warnings') }}
