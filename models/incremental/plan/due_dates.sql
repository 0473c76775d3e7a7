-- One row per date on which this build does some work. The scope says which, as the models' YAML names it:
--   touched_days     flight dates that are priced again
--   refiled_days     dates under which a touched ticket was or is filed
--   restated_days    the touched days, and the later days that read them: the 28-day test (§4.6) decides which prices
--                    enter the index, and past tickets give stand-ins their weight
--   wanted_searches  search dates that have changed, or whose medians a touched day needs and the warehouse has let go

{% set totals, medians = kept('leg_count_totals'), kept('package_medians') %}

with touched_days as (
    select distinct pending.flight_date
    from {{ ref('pending_days') }} as pending
    inner join {{ ref('batch') }} as batch on pending.flight_date < batch.horizon
    where pending.is_repriced
),

restated_days as (
    select flight_date from touched_days
    union distinct
    select
        {{ each_day(
            'touched_days.flight_date',
            'least(touched_days.flight_date + ' ~ (var('average_days') - 1) ~ ', build.as_of - 1)'
        ) }} as flight_date
    from touched_days
    cross join {{ ref('stg_build') }} as build
    union distinct
    select {{ each_day('first_date', 'last_date') }} as flight_date from {{ due('analysis') }}
    {% if totals -%}
        union distinct
        select totals.flight_date
        from {{ totals }} as totals
        inner join {{ ref('coverage') }} as coverage on coverage.has_tickets
        where totals.stand_ins > 0 and totals.flight_date > (select min(flight_date) from touched_days)
    {%- endif %}
),

search_dates as (
    select distinct price_date as search_date from {{ ref('delivered_days') }}
    where kind = 'offers'
),

served_by as (
    select
        touched_days.flight_date - coverage.max_lead_days - 1 as first_date,
        touched_days.flight_date - coverage.min_lead_days + 1 as last_date
    from touched_days
    cross join {{ ref('coverage') }} as coverage
),

wanted_searches as (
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
)

select 'touched_days' as scope, flight_date as due_date from touched_days
union all
select distinct 'refiled_days' as scope, flight_date as due_date from {{ ref('pending_days') }}
union all
select 'restated_days' as scope, flight_date as due_date from restated_days
union all
select 'wanted_searches' as scope, search_date as due_date from wanted_searches
