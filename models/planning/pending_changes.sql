-- One row per input that has come, gone or changed since the last complete build.
-- Rows add up until a build completes, so whatever a failed build touched is built again.

{{ config(materialized='incremental') }}

with current_inputs as (
    select * from {{ ref('current_inputs') }}
),

built_inputs as (
    select * from {{ source('state', 'built_inputs') }}
),

come as (
    select * from current_inputs
    except
    select * from built_inputs
),

gone as (
    select * from built_inputs
    except
    select * from current_inputs
)

select
    kind,
    name,
    input_date
from come
union distinct
select
    kind,
    name,
    input_date
from gone
