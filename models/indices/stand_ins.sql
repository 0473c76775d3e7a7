-- One row per search date and route that stands in for tickets, on a flight date when its series has no eligible
-- ticket (§3.0, §6.2.3; the method is ours). It was offered whole, passes eligibility, and takes its lowest median.

{{ config(materialized='incremental', partition_by='flight_date', pre_hook='{{ forget_touched_days() }}') }}

with offered as (
    select
        *,
        {{ item_at('route', 1) }} as first_flight_key
    from {{ ref('cheapest_medians') }}
    where is_offered_whole
),

ticketed_days as (
    select * from {{ ref('ticketed_days') }}
),

region_pairs as (
    select * from {{ ref('region_pairs') }}
),

flight_dates as (
    {{ flight_dates('offered') }}
),

needed_dates as (
    select flight_dates.*
    from flight_dates
    inner join {{ ref('stg_build') }} as build on flight_dates.flight_date < build.as_of
    anti join ticketed_days on flight_dates.flight_date = ticketed_days.flight_date and ticketed_days.has_every_series
    where {{ in_touched_days('flight_dates.flight_date') }}
),

candidates as (
    select
        offered.*,
        needed_dates.flight_date,
        {{ item_count('offered.route') }} as flights,
        {{ days_between('offered.search_date', 'needed_dates.departure_date_local') }} as lead_days
    from offered
    inner join needed_dates on offered.first_flight_key = needed_dates.first_flight_key
    semi join {{ ref('eras') }} as eras
        on
            offered.search_date = eras.search_date and offered.era_start = eras.era_start
            and needed_dates.flight_date between eras.era_start and eras.era_end
),

routes as (
    select distinct
        route,
        flights
    from candidates
),

trips as (
    {{ trip_regions('routes') }}
)

select
    region_pairs.series,
    candidates.search_date,
    candidates.route,
    candidates.flights,
    trips.km,
    candidates.lead_days,
    candidates.median_usd as price_usd,
    candidates.currency,
    candidates.flight_date
from candidates
inner join trips on candidates.route = trips.route
inner join region_pairs
    on
        trips.region_set = region_pairs.region_set
        and {{ iso_weekday('candidates.flight_date') }} = region_pairs.weekday
        and candidates.lead_days between region_pairs.min_lead_days and region_pairs.max_lead_days
anti join ticketed_days
    on region_pairs.series = ticketed_days.series and candidates.flight_date = ticketed_days.flight_date
