{#
    Every model is a plain select over all history, and that is what its name gives to whoever queries it. A build works
    on a slice of history. The models' YAML says how, and the materializations carry it out through these macros.

    materialized: working        The build computes its slice once, and the models after it read that.
    materialized: working_view   Likewise, but the slice is computed where it is read.
    materialized: incremental    Its rows are kept from build to build, by the date `partition_by`.
    meta.redone_for              The scope whose kept rows a build replaces.
    meta.reads                   By input, the scope of it that the slice is computed from.
    meta.passes_on               The scope of its kept rows that the models after it read.
    meta.is_let_go               Old rows are not kept, so its name is a view that computes them on demand.
    meta.kept_in_order           The order in which the rows are stored, so that a reader can pass over most.
#}

{# This model's SQL, with each input replaced by the part of it that this build works on. #}
{% macro on_slices(code) %}
    {% set reads, sliced = model.config.meta.get('reads', {}), namespace(code=code) %}
    {% for id in model.depends_on.nodes | unique if id.startswith('model.') %}
        {% set input = graph.nodes[id] %}
        {% set whole, rows = relation_of(input) | string, slice_of(input) | string %}
        {% if input.name in reads %}
            {% set rows = rows_in(scope(reads[input.name], input.config.get('partition_by')), rows) %}
        {% endif %}
        {% if model.language == 'python' %}
            {% set whole, rows = tojson(whole), tojson(rows) %}
        {% endif %}
        {% set sliced.code = modules.re.sub(modules.re.escape(whole) ~ '(?!\\w)', rows.replace('\\', '\\\\'), sliced.code) %}
    {% endfor %}
    {{ return(sliced.code) }}
{% endmacro %}


{# Where a build finds a model's rows. #}
{% macro slice_of(node) %}
    {% if node.config.materialized in ('working', 'working_view') or 'passes_on' in node.config.meta %}
        {{ return(working_relation(node)) }}
    {% endif %}
    {{ return(kept_relation(node) if node.config.meta.get('is_let_go') else relation_of(node)) }}
{% endmacro %}


{# A `ref` for the plan's models and the guards: in a build, it gives the build's slice. #}
{% macro in_this_build(name) %}
    {% set whole = ref(name) %}
    {{ return(slice_of(model_named(name)) if is_scoped() else whole) }}
{% endmacro %}


{# What earlier builds left in a model, or none. It lies downstream of its reader, so this cannot be a ref. #}
{% macro kept(name) %}
    {{ return(load_relation(kept_relation(model_named(name))) if is_scoped() else none) }}
{% endmacro %}


{# The statements that replace the rows that this model is redone for. `rows` is a query that gives the new ones. #}
{% macro redo(rows, scope) %}
    {% set meta, stored = model.config.meta, kept_relation(model) %}
    {% set query %}
        select * from ({{ rows }}
        ) as redone
        {% if 'key' not in scope %}where {{ scope.whole }}{% endif %}
        {% if 'kept_in_order' in meta %}order by {{ meta.kept_in_order | join(', ') }}{% endif %}
    {% endset %}
    {% set statements = [] %}
    {% if not load_relation(stored) %}
        {% do statements.append(create_table_as(false, stored, query)) %}
        {% do statements.extend(show_kept(stored)) %}
    {% elif scope.whole != 'false' or scope.get('keys') %}
        {% do statements.extend(delete_rows(stored, scope, config.get('partition_by'))) %}
        {% do statements.append('insert into ' ~ stored ~ ' by name ' ~ query) %}
    {% endif %}
    {{ return(statements + (on_demand() if meta.get('is_let_go') else [])) }}
{% endmacro %}


{# The statements that leave a slice for the models after this one, if it `passes_on` one. #}
{% macro pass_on() %}
    {% set name = model.config.meta.get('passes_on') %}
    {{ return(working_table('select * from ' ~ rows_in(scope(name), kept_relation(model)) ~ ' as passed') if name else []) }}
{% endmacro %}


{# The statements of the materializations `working` and `working_view`. #}
{% macro work() %}
    {% set rows = on_slices(compiled_code) %}
    {% set slice = working_table(rows) if model.config.materialized == 'working' else working_view(rows) %}
    {{ return(slice + on_demand()) }}
{% endmacro %}


{# True if the last build is known to have left every view as it should be. #}
{% macro is_again() %}
    {{ return(invocation_args_dict.get('selector') == 'fares_again') }}
{% endmacro %}
