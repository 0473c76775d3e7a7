-- The faults are a model, since dbt would otherwise run this test in any selection that has the series or the airports.

select * from {{ ref('weight_faults') }}
