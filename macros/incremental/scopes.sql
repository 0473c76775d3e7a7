{#
    The scopes that a model's YAML can name, as `redone_for` or under `reads`. Each is a part of the data that
    `models/incremental/plan/` found this build must work on. A row is in it if it meets `whole`, or if it meets `near`
    and its `key` columns are in `keys`. `column` is the date that a relation is kept by, if that has another name.
#}
{% macro scope(name, column=none) %}
    {% if name in ('touched_days', 'refiled_days', 'restated_days') %}
        {{ return({'whole': among(column or 'flight_date', dates_due(name), 'date')}) }}
    {% elif name == 'wanted_searches' %}
        {{ return({'whole': among('search_date', dates_due(name), 'date')}) }}
    {% elif name == 'wanted_offers' %}
        {% set searched = dates_due('wanted_searches') %}
        {{ return({'whole': among('search_date', searched, 'date') ~ ' and ' ~ delivered_with('offers', searched)}) }}
    {% elif name in ('touched_tickets', 'touched_records', 'touched_rows') %}
        {{ return(ticket_scope(name)) }}
    {% elif name in ('wanted_flights', 'flights_for_trips') %}
        {{ return(flight_scope(name)) }}
    {% elif name in ('due_comparisons', 'compared_days') %}
        {% set due = fetch('select * from ' ~ planned('due_comparisons')) %}
        {% set days = [] %}
        {% for side in (['flight_date'] if name == 'due_comparisons' else ['priced_date', 'base_priced_date']) %}
            {% do days.extend(due | map(attribute=side)) %}
        {% endfor %}
        {{ return({'whole': among('flight_date', days, 'date')}) }}
    {% elif name in ('judged_days', 'usual_days') %}
        {{ return(opinion_scope(name)) }}
    {% endif %}
    {% do exceptions.raise_compiler_error('There is no scope named ' ~ name ~ '.') %}
{% endmacro %}


{#
    The touched tickets; those of their records that may have changed; or the delivered rows of those records, which
    are looked for only in the deliveries that can hold them.
#}
{% macro ticket_scope(name) %}
    {% set tickets, whole_dates, dates, since = planned('touched_tickets'), [], [], [] %}
    {% for day, since_date in fetch('select issue_date, min(since_date) from ' ~ tickets ~ ' group by issue_date') %}
        {% do (dates if since_date else whole_dates).append(day) %}
        {% do since.append(since_date) if since_date %}
    {% endfor %}
    {% set whole, near = [among('issue_date', whole_dates, 'date')], [among('issue_date', dates, 'date')] %}
    {% if dates and name != 'touched_tickets' %}
        {% do near.append("received_date >= date '" ~ since | min ~ "'") %}
    {% endif %}
    {% if name == 'touched_rows' %}
        {% do whole.append(delivered_with('tickets', whole_dates)) %}
        {% do near.append(delivered_with('tickets', dates, "last_received_date >= date '" ~ since | min ~ "'")) if dates %}
    {% endif %}
    {{ return({
        'whole': whole | join(' and '),
        'near': near | join(' and '),
        'keys': tickets if dates,
        'key': ['ticket_id', 'issue_date'],
        'is_scattered': name == 'touched_tickets',
    }) }}
{% endmacro %}


{# The medians of the wanted flights, or only those that may be fares or stand-ins. #}
{% macro flight_scope(name) %}
    {% set flights = planned('wanted_flights') %}
    {% set key = ['search_date', 'first_flight_key'] %}
    {% if name == 'flights_for_trips' %}
        {% set for_trips = flights ~ ' where is_for_trips' %}
        {{ return({'whole': 'false', 'near': has_rows(for_trips), 'keys': '(select * from ' ~ for_trips ~ ')', 'key': key}) }}
    {% endif %}
    {# These bounds let the engine pass over most of the kept medians. #}
    {% set near = [] %}
    {% for column in ('search_date', 'departure_date_local') %}
        {% do near.append(within(column, 'select min(' ~ column ~ '), max(' ~ column ~ ') from ' ~ flights)) %}
    {% endfor %}
    {{ return({'whole': 'false', 'near': near | join(' and '), 'keys': flights, 'key': key}) }}
{% endmacro %}


{# The restated days and the days whose usual mix reads one of them; or all the days that those read. #}
{% macro opinion_scope(name) %}
    {% set spans %}
        select spans.flight_date, min(spans.first_date)
        from {{ planned('usual_spans') }} as spans
        inner join {{ planned('due_dates') }} as due
            on due.scope = 'restated_days' and due.due_date between spans.first_date and spans.flight_date
        group by spans.flight_date
        union all
        select due_date, due_date from {{ planned('due_dates') }} where scope = 'restated_days'
    {% endset %}
    {% set rows = fetch(spans) %}
    {% set judged = rows | map('first') | list %}
    {% if name == 'judged_days' or not judged %}
        {{ return({'whole': among('flight_date', judged, 'date')}) }}
    {% endif %}
    {{ return({'whole': "flight_date between date '" ~ rows | map('last') | min ~ "' and date '" ~ judged | max ~ "'"}) }}
{% endmacro %}


{# The rows of a relation that are in a scope, as a subquery. #}
{% macro rows_in(scope, relation) -%}
    (
        select * from {{ relation }} as scoped where {{ scope.whole }}
        {%- if scope.get('keys') %}
        union all
        {{ (scattered_rows if scope.get('is_scattered') else default__scattered_rows)(relation, scope) }}
        {%- endif %}
    )
{%- endmacro %}


{% macro has_key(scope) -%}
    {% for column in scope.key %}scoped.{{ column }} = wanted.{{ column }}{{ ' and ' if not loop.last }}{% endfor %}
{%- endmacro %}


{% macro dates_due(scope) %}
    {% set query = 'select due_date from ' ~ planned('due_dates') ~ " where scope = '" ~ scope ~ "'" %}
    {{ return(fetch(query) | map('first') | map('string') | list) }}
{% endmacro %}


{# A condition: the row is of a delivery that holds any of these issue or search dates. #}
{% macro delivered_with(kind, dates, condition='true') -%}
    {%- set holding -%}
        select distinct delivery_id from {{ planned('delivered_days') }}
        where kind = '{{ kind }}' and {{ among('price_date', dates, 'date') }} and {{ condition }}
    {%- endset -%}
    {{ listed_in('delivery_id', holding) }}
{%- endmacro %}
