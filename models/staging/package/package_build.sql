-- One row: the as-of date, which is the var as_of, or else the day on which dbt started, in UTC.

select
    cast({{ text_literal(var('as_of') or run_started_at.date()) }} as date) as as_of,
    cast(null as bigint) as batch_rows,
    '' as pricing_hash,
    '' as analysis_hash
