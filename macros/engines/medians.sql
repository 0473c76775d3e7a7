{#
    A query with a row for each group of `relation`: the columns `by`, then `median` (the exact median of `value`),
    `observations` (its number of rows), and the aggregates `also`, by name.
#}
{% macro medians(relation, value, by, also) %}
    {{- return(adapter.dispatch('medians', 'fareindex')(relation, value, by | join(', '), also)) -}}
{% endmacro %}


{% macro default__medians(relation, value, by, also) -%}
    select
        {{ by }},
        median({{ value }}) as median,
        {% for name, aggregate in also.items() %}{{ aggregate }} as {{ name }}, {% endfor %}
        count(*) as observations
    from {{ relation }}
    group by {{ by }}
{%- endmacro %}


{#
    DuckDB's own median cannot spill to disk. The median of one or two rows is midway between the least and the
    greatest, and only larger groups are sorted. Two groups that share a hash are merely both sorted.
#}
{% macro duckdb__medians(relation, value, by, also) -%}
    with crowded as (
        select hash({{ by }}) as group_hash
        from {{ relation }}
        group by group_hash
        having count(*) > 2
    ),

    marked as (
        select *, {{ value }} as middle_value
        from {{ relation }}
        anti join crowded on hash({{ by }}) = crowded.group_hash

        union all

        select
            *,
            case when abs(2 * row_number() over sorted - count(*) over sorted - 1) <= 1 then {{ value }} end
                as middle_value
        from {{ relation }}
        semi join crowded on hash({{ by }}) = crowded.group_hash
        window sorted as (
            partition by {{ by }} order by {{ value }} rows between unbounded preceding and unbounded following
        )
    )

    select
        {{ by }},
        (min(middle_value) + max(middle_value)) / 2 as median,
        {% for name, aggregate in also.items() %}{{ aggregate }} as {{ name }}, {% endfor %}
        count(*) as observations
    from marked
    group by {{ by }}
{%- endmacro %}
