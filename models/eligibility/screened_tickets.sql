-- One row per ticket, with the first rule that excludes it, if any (§3.0, §3.1, §6.1.4).

{{ config(materialized='incremental', partition_by='filed_under', pre_hook='{{ forget_touched_tickets() }}') }}

with tickets as (
    select * from {{ ref('winning_records') }}
),

ticket_regions as (
    select * from {{ ref('ticket_regions') }}
),

region_pairs as (
    select * from {{ ref('region_pairs') }}
),

placed as (
    select
        tickets.*,
        coalesce(ticket_regions.region_set, tickets.region_set) as trip_region_set
    from tickets
    left join ticket_regions on {{ route_of('tickets.bookings') }} = ticket_regions.route
)

select
    placed.ticket_id,
    placed.issue_date,
    case
        when placed.is_withheld then 'withheld'
        when not placed.is_complete then 'incomplete'
        when placed.transaction in ('booking', 'void', 'refund') or placed.is_cancelled then 'not_issued'
        when placed.transaction in ('exchange', 'fee') then 'modification'
        when not placed.is_scheduled then 'not_scheduled'
        when placed.flights > {{ var('max_flights') }} then 'too_many_flights'
        when not placed.is_by_air then 'not_air'
        when placed.unlisted_airport is not null then 'unknown_airport'
        when placed.unlisted_carrier is not null then 'unknown_carrier'
        when placed.is_late then 'late'
        when not placed.is_economy then 'not_economy'
        when placed.is_award or placed.sale_price_usd < {{ var('air_miles_usd_per_flight') }} * placed.flights
            then 'air_miles'
        when bit_count(placed.trip_region_set) > 2 then 'mixed_region_pairs'
        when region_pairs.series is null then 'region_not_indexed'
        when placed.lead_days not between region_pairs.min_lead_days and region_pairs.max_lead_days
            then 'outside_spot_window'
    end as exclusion,
    region_pairs.series,
    placed.flights,
    placed.km,
    placed.lead_days,
    placed.bookings,
    placed.carrier,
    placed.sale_price_usd as transacted_usd,
    placed.sale_price as transacted_price,
    placed.sale_currency as transacted_currency,
    placed.records,
    placed.source,
    placed.contributor,
    placed.received_date,
    placed.transaction,
    coalesce(placed.unlisted_airport, placed.unlisted_carrier) as unlisted_code,
    coalesce(placed.flight_date, {{ undated() }}) as filed_under
from placed
left join region_pairs
    on
        placed.trip_region_set = region_pairs.region_set
        and {{ iso_weekday('placed.flight_date') }} = region_pairs.weekday
