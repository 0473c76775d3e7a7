{#
    True if a count is under a share of what was expected, and chance does not explain it. Twice the root of a count
    that varies by chance has a standard deviation of about 1, whatever its size.
#}
{% macro is_far_fewer(count, expected, share) -%}
    ({{ count }} < {{ share }} * {{ expected }}
    and 2 * (sqrt({{ expected }}) - sqrt({{ count }})) > {{ var('doubt_deviations') }})
{%- endmacro %}
