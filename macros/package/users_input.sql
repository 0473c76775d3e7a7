{#
    The user's table of one kind of input, in the form in which a workspace stores it: the contract's columns and types,
    trimmed, with blanks as null, codes in upper case and words in lower case. With no table, it has no rows.
#}
{% macro users_input(kind) %}
    {% set relation = users_relation('input_' ~ kind) %}
    {% set contract = source_columns(kind) if execute else [] %}
    {% set given = {} %}
    {% for row in (fetch('describe select * from ' ~ relation) if execute and relation else []) %}
        {% do given.update({row[0] | lower: {'sql': adapter.quote(row[0]), 'type': row[1]} }) %}
    {% endfor %}
    {% set missing = contract | selectattr('config.meta.required') | map(attribute='name') | reject('in', given) | list %}
    {% if relation and missing %}
        {% do exceptions.raise_compiler_error(
            'The var input_' ~ kind ~ ' names ' ~ relation ~ ', which lacks the column ' ~ missing | join(', ') ~ '.'
        ) %}
    {% endif %}

    select
        {% for column in contract -%}
            {% set found = given.get('departure_local' if column.name == 'departure_offset_minutes' else column.name) -%}
            cast({{ stored_value(column, found) if found else 'null' }} as {{ column.data_type }}) as {{ column.name }},
        {% endfor -%}
        '{{ kind }}' as delivery_id
    {{ 'from ' ~ relation if relation else 'where false' }}
{% endmacro %}


{# A column that the user's own table may lack, or else null. A workspace fills in such a column of a seed. #}
{% macro optional_column(relation, name) -%}
    {%- set is_theirs = not in_workspace() and can_query() -%}
    {%- set columns = fetch('describe select * from ' ~ relation) | map('first') | map('lower') if is_theirs else [name] -%}
    {{ "nullif(trim(cast(" ~ name ~ " as string)), '')" if name in columns else 'null' }}
{%- endmacro %}


{% macro stored_value(column, found) -%}
    {%- set text = "nullif(trim(cast(" ~ found.sql ~ " as string)), '')" -%}
    {%- set form = column.config.meta.get('form') -%}
    {%- if column.name.startswith('departure_') -%}
        {{ written_time(text, 'offset' if column.name == 'departure_offset_minutes' else 'clock') }}
    {%- elif form == 'code' -%}
        upper({{ text }})
    {%- elif form == 'word' -%}
        replace(lower({{ text }}), ' ', '_')
    {%- elif column.data_type == 'string' or found.type == 'VARCHAR' -%}
        {{ text }}
    {%- else -%}
        {{ found.sql }}
    {%- endif -%}
{%- endmacro %}


{# A time's clock reading as it is written, or the minutes east of UTC that follow it, if any. #}
{% macro written_time(text, part) -%}
    {%- set pattern = "'^(.*:\\d\\d(?:\\.\\d+)?) ?(Z|([+-])(\\d\\d):?(\\d\\d)?)$'" -%}
    {%- set group = {} -%}
    {%- for n in range(1, 6) -%}
        {%- do group.update({n: 'nullif(regexp_extract(' ~ text ~ ', ' ~ pattern ~ ', ' ~ n ~ "), '')"}) -%}
    {%- endfor -%}
    {%- if part == 'clock' -%}
        coalesce({{ group[1] }}, {{ text }})
    {%- else -%}
        case
            when {{ group[2] }} = 'Z' then 0
            else cast({{ group[3] }} || '1' as integer)
                * (60 * cast({{ group[4] }} as integer) + coalesce(cast({{ group[5] }} as integer), 0))
        end
    {%- endif -%}
{%- endmacro %}
