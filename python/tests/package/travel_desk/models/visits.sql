{{ config(materialized='incremental') }}

select count(*) + 1 as visit from {{ this if is_incremental() else '(select 1 where false)' }}
