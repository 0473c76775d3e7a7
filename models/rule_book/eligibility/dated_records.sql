-- One row per record, with its flight date, whether it came in time (§3.0), and its price in USD (§5.2).

{{ config(materialized='view') }}

with records as (
    select * from {{ ref('ticket_records') }}
),

fx_rates as (
    select * from {{ ref('fx_rates') }}
),

flight_dates as (
    select * from {{ ref('record_flight_dates') }}
),

withheld_records as (
    select * from {{ ref('withheld_records') }}
)

select
    records.*,
    flight_dates.flight_date,
    {{ days_between('records.issue_date', 'flight_dates.departure_date_local') }} as lead_days,
    coalesce(records.received_date >= flight_dates.flight_date, false) as is_late,
    withheld_records.ticket_id is not null as is_withheld,
    {{ to_usd('records.price', 'fx_rates.usd_per_unit') }} as price_usd
from records
left join flight_dates on records.first_flight_key = flight_dates.first_flight_key
left join fx_rates on records.issue_date = fx_rates.date and records.currency = fx_rates.currency
left join withheld_records
    on
        records.ticket_id = withheld_records.ticket_id
        and records.issue_date = withheld_records.issue_date
        and records.source = withheld_records.source
        and records.contributor = withheld_records.contributor
        and records.received_date = withheld_records.received_date
        and records.transaction = withheld_records.transaction
