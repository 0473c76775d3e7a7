{#
    A query with a row for each group of `relation`: the columns `by`, then `median` (the exact median of `value`),
    `observations` (its number of rows), and `also`: by name, an aggregate such as min and its column.
#}
{% macro medians(relation, value, by, also) %}
    {{- return(adapter.dispatch('medians', 'fareindex')(relation, value, by | join(', '), also)) -}}
{% endmacro %}


{% macro default__medians(relation, value, by, also) -%}
    select
        {{ by }},
        median({{ value }}) as median,
        {% for name, (aggregate, column) in also.items() %}{{ aggregate }}({{ column }}) as {{ name }}, {% endfor %}
        count(*) as observations
    from {{ relation }}
    group by {{ by }}
{%- endmacro %}


{#
    DuckDB's own median cannot spill to disk. A row that is alone is its own median, that of two is midway between
    them, and only larger groups are sorted. Two groups that share a hash merely take the slower way.
#}
{% macro duckdb__medians(relation, value, by, also) -%}
    with shared as (
        select hash({{ by }}) as group_hash, count(*) > 2 as is_crowded
        from {{ relation }}
        group by group_hash
        having count(*) > 1
    ),

    sized as (
        select *
        from {{ relation }}
        left join shared on hash({{ by }}) = shared.group_hash
    ),

    marked as (
        select *, {{ value }} as middle_value from sized where not is_crowded
        union all
        select
            *,
            case when abs(2 * row_number() over sorted - count(*) over sorted - 1) <= 1 then {{ value }} end
                as middle_value
        from sized
        where is_crowded
        window sorted as (
            partition by {{ by }} order by {{ value }} rows between unbounded preceding and unbounded following
        )
    )

    select
        {{ by }},
        {{ value }} as median,
        {% for name, (aggregate, column) in also.items() %}{{ column }} as {{ name }}, {% endfor %}
        1 as observations
    from sized
    where is_crowded is null
    union all
    select
        {{ by }},
        (min(middle_value) + max(middle_value)) / 2 as median,
        {% for name, (aggregate, column) in also.items() %}{{ aggregate }}({{ column }}) as {{ name }}, {% endfor %}
        count(*) as observations
    from marked
    group by {{ by }}
{%- endmacro %}


{# A window function: the median of the values in the frame. #}
{% macro moving_median(value) %}
    {{- return(moving_quantile(value, 0.5)) -}}
{% endmacro %}


{% macro moving_quantile(value, share) %}
    {{- return(adapter.dispatch('moving_quantile', 'fareindex')(value, share)) -}}
{% endmacro %}

{% macro default__moving_quantile(value, share) -%}
    quantile_cont({{ value }}, {{ share }})
{%- endmacro %}

{% macro spark__moving_quantile(value, share) -%}
    percentile({{ value }}, {{ share }})
{%- endmacro %}
