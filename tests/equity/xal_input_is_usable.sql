{%- set errors = ref('xal_input_errors') -%}

{#- A failed test only counts its rows, so show a bare `dbt build` the first of them. -#}
{%- if execute and flags.WHICH == 'build' -%}
    {%- for date, ticker, problem in run_query('select * from ' ~ errors ~ ' order by 1, 2, 3 limit 20') -%}
        {%- do log([ticker, date] | select | join(' ') ~ ': ' ~ problem, info=true) -%}
    {%- endfor -%}
{%- endif %}

select
    date,
    ticker,
    problem
from {{ errors }}
