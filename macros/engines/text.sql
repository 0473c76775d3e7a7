{# Any value as a quoted literal. #}
{% macro text_literal(value) %}
    {{- return(adapter.dispatch('text_literal', 'fareindex')(value | string)) -}}
{% endmacro %}

{% macro default__text_literal(text) -%}
    '{{ text | replace("'", "''") }}'
{%- endmacro %}

{% macro spark__text_literal(text) -%}
    '{{ text | replace("\\", "\\\\") | replace("'", "\\'") }}'
{%- endmacro %}


{# The columns, given with commas between them, as one text. #}
{% macro as_text(columns) -%}
    concat_ws('|'{% for column in columns.split(',') %}, coalesce(cast({{ column | trim }} as string), ''){% endfor %})
{%- endmacro %}


{# In a select list: a row for each word of a text. Two spaces in a row give an empty word. #}
{% macro each_word(text) -%}
    {{ each_of("split(" ~ text ~ ", ' ')") }}
{%- endmacro %}
