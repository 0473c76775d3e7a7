-- One row per record, with its flight date, which is the UTC date of take-off (§5.1), whether it came in time (§3.0),
-- and its price in USD (§5.2). It is withheld if a data event keeps it out on its flight date (§6.2), or on its day of
-- receipt if it has none.

{% set record_key = ['ticket_id', 'issue_date', 'source', 'contributor', 'received_date', 'transaction'] %}

with flight_dates as (
    {{ flight_dates(ref('ticket_records')) }}
),

dated as (
    select
        records.*,
        flight_dates.flight_date,
        {{ days_between('records.issue_date', 'flight_dates.departure_date_local') }} as lead_days,
        coalesce(records.received_date >= flight_dates.flight_date, false) as is_late
    from {{ ref('ticket_records') }} as records
    left join flight_dates on records.first_flight_key = flight_dates.first_flight_key
),

ranges as (
    {{ withheld_ranges(ref('received_flights'), record_key) }}
),

withheld as (
    select distinct {{ record_key | join(', ') }}
    from {{ ref('ticket_records') }} as records
    inner join ranges using ({{ record_key | join(', ') }})
    left join flight_dates on records.first_flight_key = flight_dates.first_flight_key
    where coalesce(flight_dates.flight_date, received_date) between ranges.first_flight_date and ranges.last_flight_date
)

select
    dated.*,
    withheld.ticket_id is not null as is_withheld,
    {{ to_usd('dated.price', 'fx_rates.usd_per_unit') }} as price_usd
from dated
left join {{ ref('fx_rates') }} as fx_rates on dated.issue_date = fx_rates.date and dated.currency = fx_rates.currency
left join withheld
    on
        {% for column in record_key -%}
            {{ 'and ' if not loop.first }}dated.{{ column }} = withheld.{{ column }}
        {% endfor %}
