-- One row per row of sales in a delivery that counts (ours). Rows add up, identical ones too.

with sales as (
    select * from {{ source('workspace', 'sales') }}
),

deliveries as (
    select * from {{ ref('stg_deliveries') }}
    where is_active
)

select
    cast(date_trunc('month', sales.month) as date) as month,
    sales.origin,
    sales.destination,
    coalesce(sales.carrier, '') as carrier,
    sales.price,
    sales.currency,
    sales.passengers,
    sales.domestic_in
from sales
semi join deliveries on sales.delivery_id = deliveries.delivery_id
