-- An eligible ticket that breaks a rule of §3.0 or §3.1. The rules are stated afresh here, against the delivered
-- rows, and only the few rows that break one are joined to the tickets.

{% set record_key = ['ticket_id', 'issue_date', 'source', 'contributor', 'received_date', 'transaction'] %}
{% set screened, screening = ref('screened_tickets'), in_this_build('ticket_screening') %}

with eligible as (
    select * from {{ screening if is_scoped() else screened }}
    where exclusion is null
),

first_listings as (
    select airport_code from {{ ref('stg_airports') }}
    where is_first_listing and not is_city
),

faulty_rows as (
    select {{ record_key | join(', ') }}, carrier, origin, destination, is_set_aside
    from {{ built_ticket_rows() }} as flights
    where not coalesce(
        transaction = 'sale' and service = 'scheduled' and mode = 'air' and cabin = 'economy' and not is_award
        and flight_seq between 1 and {{ var('max_flights') }} and not is_set_aside
        and origin in (select airport_code from first_listings)
        and destination in (select airport_code from first_listings)
        and carrier in (select carrier_code from {{ ref('carriers') }}),
        false
    )
),

listings as (
    select airport_code as code, valid_from, valid_to from {{ ref('airports') }}
    union all
    select carrier_code as code, valid_from, valid_to from {{ ref('carriers') }}
),

dated_codes as (
    select code from listings
    where coalesce(valid_from, valid_to) is not null
),

with_dated_codes as (
    {% for column in ('origin', 'destination', 'carrier') -%}
        select {{ record_key | join(', ') }}, dated_codes.code
        from {{ built_ticket_rows() }} as flights
        inner join dated_codes on flights.{{ column }} = dated_codes.code
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

starting as (
    select {{ record_key | join(', ') }}, with_dated_codes.code, issue_date + eligible.lead_days as first_date
    from eligible
    inner join with_dated_codes using ({{ record_key | join(', ') }})
),

faulty_records as (
    select {{ record_key | join(', ') }} from faulty_rows
    union all
    select {{ record_key | join(', ') }}
    from starting
    anti join listings on starting.code = listings.code and {{ listed_on('listings', 'starting.first_date') }}
),

ever_withheld as (
    {{ withheld_ranges('faulty_rows', record_key) }}
),

cancellations as (
    select
        ticket_id,
        issue_date,
        received_date
    from faulty_rows
    anti join ever_withheld using ({{ record_key | join(', ') }})
    where transaction in ('void', 'refund')
    group by {{ record_key | join(', ') }}
    having not bool_or(is_set_aside)
),

ends as (
    select
        *,
        {{ item_at('bookings', 1) }} as first_key,
        {{ item_at('bookings', 'flights') }} as last_key
    from eligible
),

{% set departure_date = departure_date_of('ends.first_key') %}

judged as (
    select
        ends.ticket_id,
        ends.issue_date,
        case
            when {{ item_count('ends.bookings') }} <> ends.flights then 'misnumbered flights'
            when ends.received_date >= ends.filed_under then 'late'
            when ends.transacted_usd < {{ dated_var('air_miles_usd_per_flight', 'ends.filed_under') }} * ends.flights
                then 'air miles'
            when not coalesce((pairs.region_set | starts.region_bit | stops.region_bit) = pairs.region_set, false)
                then 'starts or ends outside its series'
            when
                {{ days_between('ends.issue_date', departure_date) }}
                not between pairs.min_lead_days and pairs.max_lead_days then 'outside the spot window'
        end as fault
    from ends
    left join {{ ref('series_windows') }} as pairs
        on
            ends.series = pairs.series and {{ iso_weekday('ends.filed_under') }} = pairs.weekday
            and {{ listed_on('pairs', 'ends.filed_under') }}
    left join {{ ref('stg_airports') }} as starts
        on {{ origin_id_of('ends.first_key') }} = starts.airport_id and {{ listed_on('starts', departure_date) }}
    left join {{ ref('stg_airports') }} as stops
        on {{ destination_id_of('ends.last_key') }} = stops.airport_id and {{ listed_on('stops', departure_date) }}
)

select
    ticket_id,
    issue_date,
    fault
from judged
where fault is not null

union all

select
    ticket_id,
    issue_date,
    'a row of its record is not eligible' as fault
from eligible
semi join faulty_records using ({{ record_key | join(', ') }})

union all

select
    eligible.ticket_id,
    eligible.issue_date,
    'cancelled' as fault
from eligible
semi join cancellations
    on
        eligible.ticket_id = cancellations.ticket_id and eligible.issue_date = cancellations.issue_date
        and eligible.filed_under > cancellations.received_date
