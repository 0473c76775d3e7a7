{% macro days_between(first, last) %}
    {{- return(adapter.dispatch('days_between', 'fareindex')(first, last)) -}}
{% endmacro %}

{% macro default__days_between(first, last) -%}
    cast({{ last }} - {{ first }} as integer)
{%- endmacro %}

{% macro spark__days_between(first, last) -%}
    datediff({{ last }}, {{ first }})
{%- endmacro %}


{# 1 for Monday to 7 for Sunday. #}
{% macro iso_weekday(day) %}
    {{- return(adapter.dispatch('iso_weekday', 'fareindex')(day)) -}}
{% endmacro %}

{% macro default__iso_weekday(day) -%}
    cast(isodow({{ day }}) as integer)
{%- endmacro %}

{% macro spark__iso_weekday(day) -%}
    (weekday({{ day }}) + 1)
{%- endmacro %}


{# In a select list: a row for each day from first to last, and none if last is earlier. #}
{% macro each_day(first, last) %}
    {{- return(adapter.dispatch('each_day', 'fareindex')(first, last)) -}}
{% endmacro %}

{% macro default__each_day(first, last) -%}
    {{ first }} + cast(unnest(range({{ last }} - ({{ first }}) + 1)) as integer)
{%- endmacro %}

{% macro spark__each_day(first, last) -%}
    explode(case when {{ first }} <= {{ last }} then sequence({{ first }}, {{ last }}) end)
{%- endmacro %}


{# A time as the whole minutes since 1970 on the same clock. #}
{% macro to_minutes(clock) %}
    {{- return(adapter.dispatch('to_minutes', 'fareindex')(clock)) -}}
{% endmacro %}

{% macro default__to_minutes(clock) -%}
    (epoch_us({{ clock }}) // 60000000)
{%- endmacro %}

{% macro spark__to_minutes(clock) -%}
    (unix_seconds(cast({{ clock }} as timestamp)) div 60)
{%- endmacro %}


{% macro from_minutes(minutes) %}
    {{- return(adapter.dispatch('from_minutes', 'fareindex')(minutes)) -}}
{% endmacro %}

{% macro default__from_minutes(minutes) -%}
    make_timestamp(({{ minutes }}) * 60000000)
{%- endmacro %}

{% macro spark__from_minutes(minutes) -%}
    timestamp_seconds(({{ minutes }}) * 60)
{%- endmacro %}


{% macro to_local(utc, time_zone) %}
    {{- return(adapter.dispatch('to_local', 'fareindex')(utc, time_zone)) -}}
{% endmacro %}

{% macro default__to_local(utc, time_zone) -%}
    timezone({{ time_zone }}, timezone('UTC', {{ utc }}))
{%- endmacro %}

{% macro spark__to_local(utc, time_zone) -%}
    from_utc_timestamp({{ utc }}, {{ time_zone }})
{%- endmacro %}


{# A time that a clock change repeats or skips is the later of its two instants. #}
{% macro to_utc(clock, time_zone) %}
    {{- return(adapter.dispatch('to_utc', 'fareindex')(clock, time_zone)) -}}
{% endmacro %}

{% macro default__to_utc(clock, time_zone) -%}
    timezone('UTC', timezone({{ time_zone }}, {{ clock }}))
{%- endmacro %}

{% macro spark__to_utc(clock, time_zone) -%}
    {#- Spark takes the earlier instant of a repeated time, so try the offset in force three hours later. -#}
    {%- set later -%}
        to_utc_timestamp({{ clock }} + interval 3 hours, {{ time_zone }}) - interval 3 hours
    {%- endset -%}
    case
        when from_utc_timestamp({{ later }}, {{ time_zone }}) = {{ clock }} then {{ later }}
        else to_utc_timestamp({{ clock }}, {{ time_zone }})
    end
{%- endmacro %}
