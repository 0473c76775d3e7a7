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


{% macro model_named(name) %}
    {{ return(graph.nodes['model.fareindex.' ~ name]) }}
{% endmacro %}


{# A node's relation, for hooks, which take no part in the DAG and so cannot use ref. #}
{% macro relation_of(node) %}
    {{ return(api.Relation.create(database=node.database, schema=node.schema, identifier=node.alias)) }}
{% endmacro %}


{# What earlier builds left in a model, or none. It lies downstream of its reader, so this cannot be a ref. #}
{% macro kept(name) %}
    {% if not is_scoped() %}
        {{ return(none) }}
    {% endif %}
    {# While parsing, dbt must see the refs of the SQL that reads it. #}
    {{ return(load_relation(relation_of(model_named(name))) if execute else name) }}
{% endmacro %}


{% macro warehouse_table(name) %}
    {{ return(api.Relation.create(database=target.get('database'), schema=target.schema, identifier=name)) }}
{% endmacro %}


{# The one row of the source `build`. #}
{% macro this_build() %}
    {% set source = graph.sources['source.fareindex.workspace.build'] %}
    {{ return(fetch('select * from ' ~ source.schema ~ '.build')[0]) }}
{% endmacro %}
