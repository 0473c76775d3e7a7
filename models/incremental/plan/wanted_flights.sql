-- One row per search date and first flight whose medians this build can use: an issued package starts with that flight,
-- or what was offered on it may be a fare (ours) or a stand-in (§6.2.3).

{% set medians, windows = in_this_build('package_medians'), ref('series_windows') %}
{% set due_dates = 'select due_date from ' ~ ref('due_dates') ~ ' where scope = ' %}
{# The touched flight dates on which some series has no ticket, so that offers may stand in. #}
{% set short_days %}
    select days.due_date as flight_date
    from ({{ due_dates }} 'touched_days') as days
    left join (select distinct flight_date, series from {{ in_this_build('due_itineraries') }} where is_eligible) as sold
        on days.due_date = sold.flight_date
    group by days.due_date
    having count(sold.series) < (select count(distinct series) from {{ windows }})
{% endset %}
{% set is_short = listed_in('flight_dates.flight_date', short_days, 'date') %}
{# A local date is within a day of the UTC date. #}
{% set searched %}
    select min(flight_date - max_lead_days - 1), max(flight_date - min_lead_days + 1)
    from ({{ short_days }}) as days cross join {{ windows }}
{% endset %}
{% set departing = 'select min(flight_date) - 1, max(flight_date) + 1 from (' ~ short_days ~ ') as days' %}

with near_short_days as (
    select distinct search_date, first_flight_key
    from {{ medians }}
    where
        is_offered_whole and {{ within('search_date', searched) }} and {{ within('departure_date_local', departing) }}
),

flight_dates as (
    {{ flight_dates('near_short_days') }}
),

flights as (
    select issue_date as search_date, first_flight_key, false as is_for_trips
    from {{ in_this_build('issued_packages') }}

    union all

    select search_date, first_flight_key, true as is_for_trips
    from {{ medians }}
    -- There are fares only if there is a price index.
    where
        is_offered_whole and {{ has_rows(ref('coverage') ~ ' where has_markets or not has_tickets') }}
        and {{ listed_in('search_date', due_dates ~ "'wanted_searches'", 'date') }}

    union all

    select near_short_days.search_date, near_short_days.first_flight_key, true as is_for_trips
    from near_short_days
    inner join flight_dates on near_short_days.first_flight_key = flight_dates.first_flight_key
    where {{ is_short }}
)

select
    search_date,
    first_flight_key,
    {{ departure_date_of('first_flight_key') }} as departure_date_local,
    bool_or(is_for_trips) as is_for_trips
from flights
group by search_date, first_flight_key
