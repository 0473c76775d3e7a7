{#
    For the guards: the delivered rows of the tickets that they check. In a build those are the touched tickets. In
    `dbt test` they are all that the last build had, since the workspace may have been loaded again since.
#}
{% macro built_ticket_rows() -%}
    {%- set touched, staged = ref('ticket_rows'), ref('stg_ticket_flights') -%}
    {%- set inputs = ref('current_inputs') if in_workspace() -%}
    {%- if is_scoped() or not in_workspace() -%}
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


{% macro built_as_of() -%}
    {%- if in_workspace() -%}
        (select max(input_date) from {{ ref('current_inputs') }} where kind = 'as_of')
    {%- else -%}
        (select max(as_of) from {{ ref('stg_build') }})
    {%- endif -%}
{%- endmacro %}
