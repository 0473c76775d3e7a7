{# Whatever lies in a folder named equity belongs to the stock index, and all else to the airfare indices. #}
{% macro family_of(node) %}
    {{ return('equity' if 'equity' in node.fqn else 'fares') }}
{% endmacro %}


{% macro family_models(family) %}
    {% set models = [] %}
    {% for node in graph.nodes.values() if node.resource_type == 'model' and family_of(node) == family %}
        {% if node.config.materialized != 'ephemeral' %}
            {% do models.append(node) %}
        {% endif %}
    {% endfor %}
    {{ return(models) }}
{% endmacro %}


{% macro model_named(name) %}
    {{ return(graph.nodes['model.fareindex.' ~ name]) }}
{% endmacro %}


{# A node's relation, for hooks, which take no part in the DAG and so cannot use ref. #}
{% macro relation_of(node) %}
    {{ return(api.Relation.create(database=node.database, schema=node.schema, identifier=node.alias)) }}
{% endmacro %}


{% macro drop_if_exists(node) %}
    {% set relation = load_relation(relation_of(node)) %}
    {% if relation %}
        {% do adapter.drop_relation(relation) %}
    {% endif %}
{% endmacro %}


{% macro built_inputs() %}
    {{ return(api.Relation.create(database=target.get('database'), schema=target.schema, identifier='built_inputs')) }}
{% endmacro %}


{% macro this_build() %}
    {% set schema = graph.sources['source.fareindex.workspace.build'].schema %}
    {{ return(api.Relation.create(database=target.get('database'), schema=schema, identifier='build')) }}
{% endmacro %}
