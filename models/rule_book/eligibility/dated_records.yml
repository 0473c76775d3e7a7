models:
  - name: dated_records
    description: >
      One row per record, with its flight date, which is the UTC date of take-off (§5.1), whether it came in time
      (§3.0), and its price in USD (§5.2). It is withheld if a data event keeps it out on its flight date (§6.2), or on
      its day of receipt if it has none.
    config:
      materialized: incremental
      partition_by: received_date
      meta:
        redone_for: touched_records
        passes_on: touched_tickets
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: is_complete
        description: '{{ doc("is_complete") }}'
      - name: is_scheduled
        description: '{{ doc("is_scheduled") }}'
      - name: is_by_air
        description: '{{ doc("is_by_air") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: is_award
        description: '{{ doc("is_award") }}'
      - name: unlisted_airport
        description: '{{ doc("unlisted_airport") }}'
      - name: unlisted_carrier
        description: '{{ doc("unlisted_carrier") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: is_late
        description: '{{ doc("is_late") }}'
      - name: is_withheld
        description: '{{ doc("is_withheld") }}'
      - name: price_usd
        description: The record's price at the rate of its issue date. Null without a price or a rate.

unit_tests:
  - name: the_flight_date_is_the_utc_date_of_take_off
    description: >
      19:00 in New York is 00:00Z of the next day in winter, and 23:00Z of the same day in summer. 06:59 in Bangkok is
      23:59Z of the day before. Chisinau skipped 02:30 on 28 March 2021 and repeated it on 31 October: either could be
      23:30Z or 00:30Z, and the later instant counts. Lead times run from 1 March to the local date.
    model: dated_records
    given:
      - input: ref('ticket_records')
        format: sql
        rows: |
          {% raw %}{{ paper_records(
              ['JFK-LHR 2021-03-10 19:00'],
              ['JFK-LHR 2021-03-20 19:00'],
              ['BKK-LHR 2021-03-05 06:59'],
              ['KIV-LHR 2021-03-28 02:30'],
              ['KIV-LHR 2021-10-31 02:30'],
          ) }}{% endraw %}
      - &airports {input: ref('stg_airports'), format: sql, fixture: paper_airports}
      - &no_rates {input: ref('fx_rates'), rows: []}
      - &no_flights {input: ref('received_flights'), rows: []}
      - &no_events {input: ref('stg_withheld_data'), rows: []}
    expect:
      format: csv
      rows: |
        lead_days,flight_date
        9,2021-03-11
        19,2021-03-20
        4,2021-03-04
        27,2021-03-28
        244,2021-10-31

  - name: a_flight_with_no_time_flies_on_its_local_date
    description: Midnight in Bangkok would be the day before in UTC.
    model: dated_records
    given:
      - input: ref('ticket_records')
        format: sql
        rows: "{% raw %}{{ paper_records(['BKK-LHR 2021-03-05']) }}{% endraw %}"
      - *airports
      - *no_rates
      - *no_flights
      - *no_events
    expect:
      rows: [{flight_date: 2021-03-05}]

  - name: lateness_goes_by_the_utc_date_and_lead_time_by_the_local_one
    description: >
      The flight leaves on the 10th by its own clock and the 11th in UTC. Issued on the 1st, its lead time is 9 days,
      and a record is late from the 11th. A record with no flight date is on time.
    model: dated_records
    given:
      - input: ref('ticket_records')
        format: sql
        rows: |
          {% raw %}
          select
              *, date '2021-03-01' as issue_date, '' as source, '' as contributor, 'sale' as transaction,
              1 as price, 'USD' as currency
          from (values
              ('in_time', date '2021-03-10', {{ paper_flight('JFK-LHR 2021-03-10 19:00') }}),
              ('late', date '2021-03-11', {{ paper_flight('JFK-LHR 2021-03-10 19:00') }}),
              ('undated', date '2021-03-31', null)
          ) as records (ticket_id, received_date, first_flight_key)
          {% endraw %}
      - *airports
      - *no_rates
      - *no_flights
      - *no_events
    expect:
      format: csv
      rows: |
        ticket_id,flight_date,lead_days,is_late
        in_time,2021-03-11,9,false
        late,2021-03-11,9,true
        undated,,,false

  - name: a_price_converts_at_the_rate_of_its_issue_date
    description: >
      100 EUR x 1.25 = 125 USD, not 150 as on the day of receipt. A price with no rate is missing, and so is
      800,000,000 x 1.25, a billion.
    model: dated_records
    given:
      - input: ref('ticket_records')
        format: csv
        rows: |
          ticket_id,issue_date,received_date,price,currency
          euros,2021-03-01,2021-03-02,100,EUR
          free,2021-03-01,2021-03-02,0,EUR
          no_rate,2021-03-01,2021-03-02,100,XAF
          no_fare,2021-03-01,2021-03-02,800000000,EUR
      - input: ref('fx_rates')
        rows:
          - {date: 2021-03-01, currency: EUR, usd_per_unit: 1.25}
          - {date: 2021-03-02, currency: EUR, usd_per_unit: 1.5}
      - *airports
      - *no_flights
      - *no_events
    expect:
      format: csv
      rows: |
        ticket_id,price_usd
        euros,125
        free,0
        no_rate,
        no_fare,

  - name: a_record_with_no_flight_date_is_withheld_by_its_day_of_receipt
    description: BA is kept out from the 5th. One flight with BA is enough.
    model: dated_records
    given:
      - input: ref('ticket_records')
        rows: &records
          - &record {ticket_id: kept_out, issue_date: 2021-03-01, source: direct, contributor: A,
                     received_date: 2021-03-05, transaction: sale, carrier: BA}
          - {<<: *record, ticket_id: too_early, received_date: 2021-03-04}
          - {<<: *record, ticket_id: other_carrier, carrier: LH}
      - {input: ref('received_flights'), rows: *records}
      - input: ref('stg_withheld_data')
        rows: [{kind: carrier, name: BA, first_flight_date: 2021-03-05, last_flight_date: 9999-12-31}]
      - *airports
      - *no_rates
    expect:
      rows:
        - {ticket_id: kept_out, is_withheld: true}
        - {ticket_id: too_early, is_withheld: false}
        - {ticket_id: other_carrier, is_withheld: false}
