{{ config(severity='warn') }}

select * from {{ ref('xal_warnings') }}
