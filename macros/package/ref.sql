{#
    In someone else's project, dbt would prefer their `airports` or `alerts` to this package's. So here a ref always
    means our own, unless they name a table in its place with a var such as `input_markets`.
#}
{% macro ref() %}
    {% if varargs | length > 1 or kwargs or project_name == 'fareindex' %}
        {{ return(builtins.ref(*varargs, **kwargs)) }}
    {% endif %}
    {{ return(users_relation('input_' ~ varargs[0]) or builtins.ref('fareindex', varargs[0])) }}
{% endmacro %}


{# The relation that a var names, as `raw.tickets`, `ref('tickets')` or `source('raw', 'tickets')`. None if it is unset. #}
{% macro users_relation(name) %}
    {# The text is read before dbt renders it, since its ref is theirs and not ours. #}
    {% set theirs = adapter.config.vars.vars %}
    {% set written = adapter.config.cli_vars.get(name, (theirs.get('fareindex') or {}).get(name, theirs.get(name))) %}
    {% if not written %}
        {{ return(none) }}
    {% endif %}
    {% set call = modules.re.fullmatch('[{\\s]*(ref|source)\\(([^()]*)\\)[}\\s]*', written | string) %}
    {% if call %}
        {% set names = modules.re.findall('[\\w.-]+', call.group(2)) %}
        {{ return(builtins[call.group(1)](*([project_name] + names)[-2:])) }}
    {% endif %}
    {{ return(builtins.var(name)) }}
{% endmacro %}
