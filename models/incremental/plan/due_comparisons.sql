-- One row per flight date whose changes this build attributes again, and pair of days that it compares. A flight date
-- is due if it gained or lost a comparison, or if either day of one was restated.

{% set key = 'series, flight_date, period, priced_date, base_priced_date' %}
{% set stored = kept('rrpk_movements') %}
{% set restated = 'select due_date from ' ~ ref('due_dates') ~ " where scope = 'restated_days'" %}

with wanted_and_stored as (
    select {{ key }} from {{ ref('comparisons') }}
    {% if stored -%}
        union all
        select {{ key }} from {{ stored }} where breakdown = 'total'
    {%- endif %}
),

changed as (
    select flight_date
    from wanted_and_stored
    group by {{ key }}
    having
        count(*) = 1
        or {{ listed_in('priced_date', restated, 'date') }} or {{ listed_in('base_priced_date', restated, 'date') }}
)

select distinct flight_date, priced_date, base_priced_date
from wanted_and_stored
semi join changed using (flight_date)
