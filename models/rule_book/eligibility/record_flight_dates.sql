-- One row per first flight of any record, with its flight date: the UTC date of take-off (§5.1).

{{ config(materialized='working') }}

{{ flight_dates(ref('ticket_records')) }}
