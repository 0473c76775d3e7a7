{{ config(tags=['full_history']) }}

select reference_date
from {{ ref('xal_screens') }}
where passed
group by reference_date
having
    count_if(allowances_needed like '%market_value%') > count(*) / {{ var('xal_allowance_one_in') }}
    or count_if(allowances_needed like '%volume%') > count(*) / {{ var('xal_allowance_one_in') }}
    or count_if(allowances_needed like '%price%') > count(*) / {{ var('xal_allowance_one_in') }}
    or count_if(allowances_needed like '%adr%') > count(*) / {{ var('xal_adr_one_in') }}
