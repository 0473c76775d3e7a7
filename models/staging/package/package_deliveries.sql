-- One row per table of input that has rows. Each is a single delivery.

{{ config(materialized='table') }}

{% for kind, day in (
    ('ecb_history', 'date'), ('fx', 'date'), ('tickets', 'issue_date'), ('offers', 'search_date'), ('sales', 'month')
) -%}
    select
        delivery_id,
        delivery_id as kind,
        {{ loop.index }} as load_order,
        min({{ day }}) as first_date,
        max({{ day }}) as last_date,
        true as is_active
    from {{ source('workspace', kind) }}
    group by delivery_id
    {{ 'union all' if not loop.last }}
{% endfor %}
