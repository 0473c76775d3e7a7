models:
  - name: dated_records
    description: >
      One row per record, with its flight date, whether it came in time (§3.0), and its price in USD (§5.2).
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
  - name: lateness_goes_by_the_utc_date_and_lead_time_by_the_local_one
    description: >
      The flight leaves on the 10th by its own clock and the 11th in UTC. Issued on the 1st, its lead time is 9 days,
      and a record is late from the 11th. A record with no flight date is on time.
    model: dated_records
    given:
      - input: ref('ticket_records')
        format: csv
        rows: |
          ticket_id,issue_date,received_date,first_flight_key
          in_time,2021-03-01,2021-03-10,32
          late,2021-03-01,2021-03-11,32
          undated,2021-03-01,2021-03-31,
      - input: ref('record_flight_dates')
        rows: [{first_flight_key: 32, flight_date: 2021-03-11, departure_date_local: 2021-03-10}]
      - {input: ref('fx_rates'), rows: []}
      - {input: ref('withheld_records'), rows: []}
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
      - {input: ref('record_flight_dates'), rows: []}
      - {input: ref('withheld_records'), rows: []}
    expect:
      format: csv
      rows: |
        ticket_id,price_usd
        euros,125
        free,0
        no_rate,
        no_fare,
