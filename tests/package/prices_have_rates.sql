-- A currency whose rate is old or missing on a day when prices were given in it, while the ECB's history is absent.
-- With that history, the index would have been different.

{{ config(enabled=not in_workspace()) }}

select currency, min(price_date) as first_date
from {{ ref('currencies_used') }}
where
    coalesce(rate_age_days > {{ var('max_rate_age_days') }}, true)
    and not exists (select 1 from {{ ref('package_ecb_history') }})
group by currency
