-- One row per ticket, with the first rule that excludes it, if any (§3.0, §3.1, §4.1, §6.1.4).
-- It is sound if it has one cabin, and breaks no rule but those on cabin, regions and the spot window (ours).

with tickets as (
    select * from {{ ref('winning_records') }}
),

ticket_regions as (
    select * from {{ ref('ticket_regions') }}
),

region_pairs as (
    select distinct series, region_set from {{ ref('series_windows') }}
),

placed as (
    select
        tickets.*,
        coalesce(ticket_regions.region_set, tickets.region_set) as trip_region_set,
        case
            when tickets.is_withheld or abusive.record_id is not null then 'withheld'
            when not tickets.is_complete then 'incomplete'
            when tickets.transaction in ('booking', 'void', 'refund') or tickets.is_cancelled then 'not_issued'
            when tickets.transaction in ('exchange', 'fee') then 'modification'
            when not tickets.is_scheduled then 'not_scheduled'
            when tickets.flights > {{ var('max_flights') }} then 'too_many_flights'
            when not tickets.is_by_air then 'not_air'
            when tickets.unlisted_airport is not null then 'unknown_airport'
            when tickets.unlisted_carrier is not null then 'unknown_carrier'
            when tickets.is_late then 'late'
        end as fault,
        tickets.is_award
        or coalesce(
            tickets.sale_price_usd
            < {{ dated_var('air_miles_usd_per_flight', 'tickets.flight_date') }} * tickets.flights,
            false
        ) as is_air_miles
    from tickets
    left join {{ ref('stg_abusive_records') }} as abusive
        on
            abusive.kind = 'tickets' and tickets.ticket_id = abusive.record_id
            and tickets.issue_date = abusive.price_date
    left join ticket_regions
        on
            case when bit_count(tickets.region_set) > 1 then {{ route_of('tickets.bookings') }} end
            = ticket_regions.route
            and tickets.flights = ticket_regions.flights
)

select
    placed.ticket_id,
    placed.issue_date,
    case
        when placed.fault is not null then placed.fault
        when coalesce(placed.cabin, '') <> 'economy' then 'not_economy'
        when placed.is_air_miles then 'air_miles'
        when bit_count(placed.trip_region_set) > 2 then 'mixed_region_pairs'
        when region_pairs.series is null then 'region_not_indexed'
        when windows.series is null then 'outside_spot_window'
    end as exclusion,
    placed.fault is null and placed.cabin is not null and not placed.is_air_miles as is_sound,
    region_pairs.series,
    placed.trip_region_set as region_set,
    placed.cabin,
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
left join region_pairs on placed.trip_region_set = region_pairs.region_set and placed.flight_date is not null
left join {{ ref('series_windows') }} as windows
    on {{ in_spot_window('windows', 'region_pairs.series', 'placed.flight_date', 'placed.lead_days') }}
