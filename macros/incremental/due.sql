{# For the plan's models: the pending changes of one kind of work, cut off at this batch's horizon. #}
{% macro due(work) -%}
    (
        select pending.name, pending.first_date, least(pending.last_date, batch.horizon - 1) as last_date
        from {{ ref('pending_changes') }} as pending
        inner join {{ ref('batch') }} as batch on pending.first_date < batch.horizon
        where pending.work = '{{ work }}'
    ) as due
{%- endmacro %}


{% macro in_due_range(column, work) -%}
    {{ within(column, 'select min(first_date), max(last_date) from ' ~ due(work)) }}
{%- endmacro %}
