-- One row per record that a data event keeps out on its flight date (§6.2), or on its day of receipt if it has none.

{{ config(materialized='working') }}

{% set record_key = ['ticket_id', 'issue_date', 'source', 'contributor', 'received_date', 'transaction'] %}

with records as (
    select * from {{ ref('ticket_records') }}
),

flight_dates as (
    select * from {{ ref('record_flight_dates') }}
),

ranges as (
    {{ withheld_ranges(ref('received_flights'), record_key) }}
)

select distinct {{ record_key | join(', ') }}
from records
inner join ranges using ({{ record_key | join(', ') }})
left join flight_dates on records.first_flight_key = flight_dates.first_flight_key
where coalesce(flight_dates.flight_date, received_date) between ranges.first_flight_date and ranges.last_flight_date
