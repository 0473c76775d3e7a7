-- One row per search date whose offers this build reads: they have changed, or a day to price needs their medians and
-- the warehouse has let those go.

{{ config(materialized='working') }}

{% set medians = kept('package_medians') %}

with search_dates as (
    select distinct price_date as search_date from {{ ref('delivered_days') }}
    where kind = 'offers'
),

served_by as (
    select
        days.flight_date - coverage.max_lead_days - 1 as first_date,
        days.flight_date - coverage.min_lead_days + 1 as last_date
    from ({{ touched_days() }}) as days
    cross join {{ ref('coverage') }} as coverage
)

select search_dates.search_date
from search_dates
inner join {{ due('offers') }} on search_dates.search_date between due.first_date and due.last_date
union distinct
select search_dates.search_date
from search_dates
inner join served_by on search_dates.search_date between served_by.first_date and served_by.last_date
{% if medians -%}
    anti join (select distinct search_date from {{ medians }}) as kept on search_dates.search_date = kept.search_date
{%- endif %}
