{# Stands for a missing date wherever a key or a partition needs one. No input date is this early. #}
{% macro undated() -%}
    date '1900-01-01'
{%- endmacro %}


{% macro end_of_time() -%}
    date '9999-12-31'
{%- endmacro %}
