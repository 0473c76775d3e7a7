{# dbt's own `var`, except that it refuses a var that changes by date, where no date is given. #}
{% macro var(name) %}
    {% if execute and name != 'method_changes' and changes_of(name) %}
        {% do exceptions.raise_compiler_error(
            'The var ' ~ name ~ ' applies to all flight dates alike, so it cannot be in method_changes.'
        ) %}
    {% endif %}
    {{ return(var_in_force(name, *varargs, **kwargs)) }}
{% endmacro %}


{# A unit test sees the shipped value, whatever this run or its workspace has set. #}
{% macro var_in_force(name) %}
    {% if execute and model and model.resource_type == 'unit_test' and name in adapter.config.vars.vars %}
        {% set overridden = model.overrides.vars if model.overrides else {} %}
        {{ return(overridden.get(name, adapter.config.vars.vars[name])) }}
    {% endif %}
    {{ return(builtins.var(name, *varargs, **kwargs)) }}
{% endmacro %}


{% macro changes_of(name) %}
    {{ return(var_in_force('method_changes', []) | selectattr(name, 'defined') | list) }}
{% endmacro %}
