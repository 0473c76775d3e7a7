{#
    For the guards: the delivered rows of the tickets that they check. In a build those are the touched tickets. In
    `dbt test` they are all that the last build had, since more may have been loaded since.
#}
{% macro built_ticket_rows() -%}
    {%- set touched, staged, inputs = ref('ticket_rows'), ref('stg_ticket_flights'), ref('current_inputs') -%}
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


{% macro built_as_of() -%}
    (select max(input_date) from {{ ref('current_inputs') }} where kind = 'as_of')
{%- endmacro %}
