-- One row per fare that was searched before the as-of date (ours).

{{ config(materialized='view') }}

select fares.*
from {{ ref('searched_fares') }} as fares
inner join {{ ref('stg_build') }} as build on fares.search_date < build.as_of
