{#
    The filters that keep a build to what changed. Each lets every row through when the build starts from
    nothing. Dates are written into the SQL as literals, so that either engine can skip whole files.
#}

{% macro can_query() %}
    {{ return(execute and flags.WHICH in ('build', 'run') and not (model and model.resource_type == 'unit_test')) }}
{% endmacro %}


{# True while a build only catches up with changes. False when it starts from nothing, and in unit tests. #}
{% macro is_catching_up() %}
    {% set methods = "select count(*) from " ~ built_inputs() ~ " where kind = 'method'" %}
    {{ return(can_query() and run_query(methods)[0][0] > 0) }}
{% endmacro %}


{# While parsing, dbt must see every ref that a build may use. #}
{% macro is_scoped() %}
    {{ return(not execute or is_catching_up()) }}
{% endmacro %}


{% macro listed_in(column, query, type='') -%}
    {%- set values = run_query(query).columns[0].values() if can_query() else none -%}
    {%- if values is none -%}
        {{ column }} in ({{ query }})
    {%- elif values -%}
        {{ column }} in ({% for value in values %}{{ type }} '{{ value }}'{{ ', ' if not loop.last }}{% endfor %})
    {%- else -%}
        false
    {%- endif -%}
{%- endmacro %}


{# `query` gives one row of two dates, the first and the last. #}
{% macro within(column, query) -%}
    {%- if can_query() -%}
        {%- set first, last = run_query(query)[0] -%}
        {%- if first is none or last is none -%}
            false
        {%- else -%}
            {{ column }} between date '{{ first }}' and date '{{ last }}'
        {%- endif -%}
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}


{% macro in_touched_days(column) -%}
    {{ listed_in(column, 'select flight_date from ' ~ ref('touched_days'), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_restated_days(column) -%}
    {{ listed_in(column, 'select flight_date from ' ~ ref('restated_days'), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_changed_deliveries(column) -%}
    {%- if is_scoped() -%}
        {{ listed_in(column, "select distinct name from " ~ ref('pending_changes') ~ " where kind = 'delivery'") }}
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}


{# A relation with a ticket_id and an issue_date, cut down to the touched tickets. #}
{% macro of_touched_tickets(relation) -%}
    {{ rows_listed_in(relation, ref('touched_tickets'), 'ticket_id', 'issue_date') if is_scoped() else relation }}
{%- endmacro %}


{# A relation with an offer_id and a search_date, cut down to the offers that the touched days can use. #}
{% macro of_wanted_offers(relation) -%}
    {{ rows_listed_in(relation, ref('wanted_offers'), 'offer_id', 'search_date') if is_scoped() else relation }}
{%- endmacro %}


{% macro rows_listed_in(relation, listed, id, day) -%}
    (
        select candidates.*
        from {{ relation }} as candidates
        semi join {{ listed }} as listed using ({{ id }}, {{ day }})
        where {{ within('candidates.' ~ day, 'select min(' ~ day ~ '), max(' ~ day ~ ') from ' ~ listed) }}
    )
{%- endmacro %}


{# For `within`: the first and last date among the pending changes of one kind. #}
{% macro changed_dates(kind) -%}
    select min(input_date), max(input_date) from {{ ref('pending_changes') }} where kind = '{{ kind }}'
{%- endmacro %}
