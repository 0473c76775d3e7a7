{# The rows of one kind of share data that count: for each key in `per`, those of the latest load that has it. #}
{% macro xal_latest_rows(kind, per, where='true') -%}
    select delivered.*
    from {{ source('xal', kind) }} as delivered
    inner join {{ source('xal', 'xal_deliveries') }} as deliveries on delivered.delivery_id = deliveries.delivery_id
    where {{ where }}
    qualify deliveries.load_number = max(deliveries.load_number) over (partition by {{ per | join(', ') }})
{%- endmacro %}
