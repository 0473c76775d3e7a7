{#
    The filters that keep a workspace's build to what `models/planning/` says has changed. In the dbt package, in unit
    tests and in `dbt test`, each lets every row through.
#}

{# While parsing, dbt must see every ref that a build may use. #}
{% macro is_scoped() %}
    {{ return(in_workspace() and (not execute or can_query())) }}
{% endmacro %}


{# The pending changes of one kind of work, cut off at this batch's horizon. #}
{% macro due(work) -%}
    (
        select pending.name, pending.first_date, least(pending.last_date, batch.horizon - 1) as last_date
        from {{ ref('pending_changes') }} as pending
        inner join {{ ref('batch') }} as batch on pending.first_date < batch.horizon
        where pending.work = '{{ work }}'
    ) as due
{%- endmacro %}


{% macro in_due_range(column, work) -%}
    {{ within(column, 'select min(first_date), max(last_date) from ' ~ due(work)) }}
{%- endmacro %}


{% macro touched_days() -%}
    select distinct pending.flight_date
    from {{ ref('pending_days') }} as pending
    inner join {{ ref('batch') }} as batch on pending.flight_date < batch.horizon
    where pending.is_repriced
{%- endmacro %}


{% macro in_touched_days(column) -%}
    {{ listed_in(column, touched_days(), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_refiled_days(column) -%}
    {{ listed_in(column, 'select distinct flight_date from ' ~ ref('pending_days'), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_restated_days(column) -%}
    {{ listed_in(column, 'select flight_date from ' ~ ref('restated_days'), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_wanted_searches(column) -%}
    {{ listed_in(column, 'select search_date from ' ~ ref('wanted_searches'), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_wanted_deliveries(column) -%}
    {{ in_deliveries_of(column, 'offers', 'select search_date from ' ~ ref('wanted_searches')) if is_scoped() else 'true' }}
{%- endmacro %}


{% macro in_deliveries_of(column, kind, dates) -%}
    {%- set holding -%}
        select distinct delivery_id from {{ ref('delivered_days') }} where kind = '{{ kind }}' and price_date in ({{ dates }})
    {%- endset -%}
    {{ listed_in(column, holding) }}
{%- endmacro %}


{% macro in_unread_deliveries(kind) -%}
    {%- set unread -%}
        select delivery_id from {{ ref('stg_deliveries') }} where kind = '{{ kind }}' and is_active
        {% if is_incremental() %} except select delivery_id from {{ this }} {% endif %}
    {%- endset -%}
    {{ listed_in('delivery_id', unread) }}
{%- endmacro %}


{% macro whole_issue_dates() -%}
    select distinct days.price_date
    from {{ ref('delivered_days') }} as days
    inner join {{ due('tickets') }} on days.price_date between due.first_date and due.last_date
    where days.kind = 'tickets'
{%- endmacro %}


{# With `deliveries`, the relation has a delivery_id, and only the deliveries that hold those dates are read. #}
{% macro in_whole_issue_dates(deliveries=false) -%}
    {{ listed_in('issue_date', whole_issue_dates(), 'date') }}
    {%- if deliveries %} and {{ in_deliveries_of('delivery_id', 'tickets', whole_issue_dates()) }}{% endif %}
{%- endmacro %}


{# A relation with a ticket_id and an issue_date, cut down to the tickets that this build screens. #}
{% macro of_touched_tickets(relation, deliveries=false) -%}
    {%- if is_scoped() -%}
        {%- set dates = 'select distinct issue_date from ' ~ ref('touched_tickets') -%}
        (
            select * from {{ relation }} where {{ in_whole_issue_dates(deliveries) }}
            union all
            {#- With `using`, Spark would move the keys to the front. #}
            select * from {{ relation }} as ticket
            semi join {{ ref('touched_tickets') }} as touched
                on ticket.ticket_id = touched.ticket_id and ticket.issue_date = touched.issue_date
            where {{ listed_in('issue_date', dates, 'date') }}
            {%- if deliveries %} and {{ in_deliveries_of('delivery_id', 'tickets', dates) }}{% endif %}
        )
    {%- else -%}
        {{ relation }}
    {%- endif -%}
{%- endmacro %}


{# The search dates whose fares are found again. There are fares only if there is a price index. #}
{% macro in_searches_for_fares(column) -%}
    {%- if is_scoped() -%}
        {{ has_rows(ref('coverage') ~ ' where has_markets or not has_tickets') }} and {{ in_wanted_searches(column) }}
    {%- else -%}
        true
    {%- endif -%}
{%- endmacro %}


{# The touched flight dates on which some series has no ticket, so that offers may stand in (§6.2.3). #}
{% macro short_days() -%}
    select days.flight_date
    from ({{ touched_days() }}) as days
    left join (select distinct flight_date, series from {{ ref('due_itineraries') }} where is_eligible) as ticketed
        on days.flight_date = ticketed.flight_date
    group by days.flight_date
    having count(ticketed.series) < (select count(distinct series) from {{ ref('series_windows') }})
{%- endmacro %}


{% macro in_short_days(column) -%}
    {{ listed_in(column, short_days(), 'date') if is_scoped() else 'true' }}
{%- endmacro %}


{# A local date is within a day of the UTC date. Without a scope, every search date is taken for fares already. #}
{% macro is_near_short_days(search_date, departure_date_local) -%}
    {%- if is_scoped() -%}
        {%- set days = '(' ~ short_days() ~ ') as short' -%}
        {%- set searched -%}
            select min(flight_date - max_lead_days - 1), max(flight_date - min_lead_days + 1)
            from {{ days }} cross join {{ ref('series_windows') }}
        {%- endset -%}
        {{ within(search_date, searched) }}
        and {{ within(departure_date_local, 'select min(flight_date) - 1, max(flight_date) + 1 from ' ~ days) }}
    {%- else -%}
        false
    {%- endif -%}
{%- endmacro %}
