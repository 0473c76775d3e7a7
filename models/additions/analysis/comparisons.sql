-- One row per series, flight date and period (day, week) with a value at both ends: the two days whose prices are
-- compared. It is due when this build must work it out.

{% set key = 'series, flight_date, period, priced_date, base_priced_date' %}
{% set stored = kept('rrpk_movements') %}

with priced_days as (
    select * from {{ ref('priced_days') }}
),

periods as (
    select 'day' as period, 1 as days
    union all
    select 'week' as period, 7 as days
),

compared as (
    select
        later.series,
        later.flight_date,
        periods.period,
        {% for name in ('daily', 'priced_date', 'rrpk', 'divisor') -%}
            later.{{ name }},
            base.{{ name }} as base_{{ name }},
        {% endfor -%}
        base.flight_date as base_flight_date
    from priced_days as later
    cross join periods
    inner join priced_days as base on later.series = base.series and later.flight_date - periods.days = base.flight_date
),

wanted_and_stored as (
    select {{ key }} from compared
    {% if stored -%}
        union all
        select {{ key }} from {{ stored }} where breakdown = 'total'
    {%- endif %}
),

-- A flight date is worked out again if it gained or lost a comparison, or if either day of one was restated.
changed as (
    select flight_date
    from wanted_and_stored
    group by {{ key }}
    having count(*) = 1 or {{ in_restated_days('priced_date') }} or {{ in_restated_days('base_priced_date') }}
),

due_days as (
    select distinct flight_date from changed
)

select
    compared.*,
    due_days.flight_date is not null as is_due
from compared
left join due_days on compared.flight_date = due_days.flight_date
