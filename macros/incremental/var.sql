{# dbt's own `var`, except that a unit test sees the shipped value, whatever this run or its workspace has set. #}
{% macro var(name) %}
    {% if execute and model and model.resource_type == 'unit_test' and name in adapter.config.vars.vars %}
        {% set overridden = model.overrides.vars if model.overrides else {} %}
        {{ return(overridden.get(name, adapter.config.vars.vars[name])) }}
    {% endif %}
    {{ return(builtins.var(name, *varargs, **kwargs)) }}
{% endmacro %}
