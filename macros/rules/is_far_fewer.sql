{#
    True if a count is under `doubt_low_share` of what was expected, and chance does not explain it. Twice the root of
    a count that varies by chance has a standard deviation of about 1, whatever its size.
#}
{% macro is_far_fewer(count, expected) -%}
    ({{ count }} < {{ var('doubt_low_share') }} * {{ expected }}
    and 2 * (sqrt({{ expected }}) - sqrt({{ count }})) > {{ var('doubt_deviations') }})
{%- endmacro %}
