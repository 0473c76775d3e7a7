{# True if `value` is more than `correction_threshold` from `base` (§5.5), or if only one of them exists. #}
{% macro differs(value, base) -%}
    coalesce(
        abs({{ relative_change(value, base) }}) > {{ var('correction_threshold') }}, {{ value }} is distinct from {{ base }}
    )
{%- endmacro %}
