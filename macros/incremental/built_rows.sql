{#
    For the guards. In a build they check what it worked on. In `dbt test` they check all that the last build had, and
    no more, since more may have been loaded since.
#}
{% macro built_ticket_rows() -%}
    {%- set touched, staged, inputs = in_this_build('ticket_rows'), ref('stg_ticket_flights'), ref('current_inputs') -%}
    {%- if is_scoped() -%}
        {{ touched }}
    {%- else -%}
        (
            select * from {{ staged }}
            where
                delivery_id in (select name from {{ inputs }} where kind = 'delivery')
                and received_date < {{ built_as_of() }}
        )
    {%- endif -%}
{%- endmacro %}


{% macro built_rows(name, scope_name) -%}
    {%- set whole = ref(name) -%}
    {{ rows_in(scope(scope_name, model_named(name).config.get('partition_by')), whole) if is_scoped() else whole }}
{%- endmacro %}


{% macro built_as_of() -%}
    (select max(input_date) from {{ ref('current_inputs') }} where kind = 'as_of')
{%- endmacro %}
