-- One row per thing that this build reads and that can change before the next: the method, the as-of date, each
-- delivery and each day's rate. A complete build leaves a copy as the source `built_inputs`.

with build as (
    select * from {{ ref('stg_build') }}
),

deliveries as (
    select * from {{ ref('stg_deliveries') }}
),

fx_rates as (
    select * from {{ ref('fx_rates') }}
)

select
    'method' as kind,
    '' as name,
    {{ undated() }} as input_date,
    method_hash as input_value
from build
union all
select
    'as_of' as kind,
    '' as name,
    as_of as input_date,
    '' as input_value
from build
union all
select
    'delivery' as kind,
    delivery_id as name,
    {{ undated() }} as input_date,
    '' as input_value
from deliveries
where is_active and kind in ('tickets', 'offers')
union all
select
    'rate' as kind,
    currency as name,
    date as input_date,
    cast(usd_per_unit as string) as input_value
from fx_rates
