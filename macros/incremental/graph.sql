{# True under this project's own profile. Otherwise it is a package in someone else's project, with no workspace. #}
{% macro in_workspace() %}
    {{ return(target.type == 'spark' or 'fareindex' in target.plugins | string) }}
{% endmacro %}


{# Whatever lies in a folder named equity belongs to the stock index, and all else to the airfare indices. #}
{% macro family_of(node) %}
    {{ return('equity' if 'equity' in node.fqn else 'fares') }}
{% endmacro %}


{# The models from which a family's saved tables come. A user's own models are not among them. #}
{% macro family_models(family) %}
    {% set names = this_build().models.split() %}
    {{ return(
        graph.nodes.values() | selectattr('resource_type', 'eq', 'model') | selectattr('package_name', 'eq', 'fareindex')
        | selectattr('name', 'in', names) | rejectattr('config.materialized', 'eq', 'ephemeral')
        | selectattr('fqn.1', 'eq' if family == 'equity' else 'ne', 'equity') | list
    ) }}
{% endmacro %}


{# The models whose slices are tables. #}
{% macro working_tables() %}
    {% set models = family_models('fares') %}
    {{ return(
        models | selectattr('config.materialized', 'eq', 'working') | list
        + models | selectattr('config.meta.passes_on') | list
    ) }}
{% endmacro %}


{% macro model_named(name) %}
    {{ return(graph.nodes['model.fareindex.' ~ name]) }}
{% endmacro %}


{# A node's relation, for hooks, which take no part in the DAG and so cannot use ref. #}
{% macro relation_of(node, suffix='') %}
    {{ return(api.Relation.create(database=node.get('database'), schema=node.schema, identifier=node.alias ~ suffix)) }}
{% endmacro %}


{# A table of the plan, for a scope. Every model that names the scope lies downstream of that table. #}
{% macro planned(name) %}
    {{ return(relation_of(model_named(name))) }}
{% endmacro %}


{% macro warehouse_table(name) %}
    {{ return(api.Relation.create(database=target.get('database'), schema=target.schema, identifier=name)) }}
{% endmacro %}


{# The one row of the source `build`. #}
{% macro this_build() %}
    {% set source = graph.sources['source.fareindex.workspace.build'] %}
    {{ return(fetch('select * from ' ~ source.schema ~ '.build')[0]) }}
{% endmacro %}
