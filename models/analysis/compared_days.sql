-- One row per comparison that is due and day on either side of it, with the day's share of its side. A build compares
-- single days. `fareindex explain` runs the models after this one on the days that it is asked for, such as two months'.

{{ config(materialized='ephemeral') }}

{% for prefix in ('base_', '') -%}
    select
        series,
        flight_date,
        period,
        {{ 'true' if prefix else 'false' }} as is_base,
        {{ prefix }}priced_date as priced_date,
        cast(1 as double) as share
    from {{ ref('comparisons') }}
    where is_due
    {{ 'union all' if not loop.last }}
{% endfor %}
