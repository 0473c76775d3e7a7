models:
  - name: received_flights
    description: >
      One row per distinct ticket row (§3.1), but for those of a record that had an unreadable row. A void or refund
      that gives no issue date belongs to its ticket_id's latest sale issued by the day it was received (ours).
    config:
      materialized: working_view
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: departure_local
        description: '{{ doc("departure_local") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: flight_seq
        description: '{{ doc("flight_seq") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: destination
        description: '{{ doc("destination") }}'
      - name: is_untimed
        description: '{{ doc("is_untimed") }}'
      - name: is_turnaround
        description: '{{ doc("is_turnaround") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: booking_class
        description: '{{ doc("booking_class") }}'
      - name: mode
        description: '{{ doc("mode") }}'
      - name: service
        description: '{{ doc("service") }}'
      - name: is_award
        description: '{{ doc("is_award") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'

unit_tests:
  - name: which_delivered_rows_count
    description: >
      A repeated row counts once, whichever file it came in, but two different rows for one flight both stay. A marker
      takes its own record with it and no other.
    model: received_flights
    given:
      - input: ref('ticket_rows')
        format: csv
        rows: |
          ticket_id,contributor,flight_seq,origin,delivery_id,is_set_aside
          repeated,A,1,LHR,x,false
          repeated,A,1,LHR,y,false
          contradictory,A,1,LHR,x,false
          contradictory,A,1,LGW,x,false
          set_aside,A,1,LHR,x,false
          set_aside,A,,,y,true
          set_aside,B,1,LHR,x,false
      - &airports {input: ref('stg_airports'), format: sql, fixture: paper_airports}
    expect:
      format: csv
      rows: |
        ticket_id,contributor,origin
        repeated,A,LHR
        contradictory,A,LHR
        contradictory,A,LGW
        set_aside,B,LHR

  - name: an_undated_void_joins_the_latest_sale_issued_by_then
    description: >
      The id was sold three times. A refund of the 5th belongs to the sale of the 3rd, and a void from before any sale
      to none. An exchange with no issue date stays as it is.
    model: received_flights
    given:
      - input: ref('ticket_rows')
        format: csv
        rows: |
          ticket_id,transaction,issue_date,received_date,is_set_aside
          T,sale,2021-03-02,2021-03-02,false
          T,sale,2021-03-03,2021-03-03,false
          T,sale,2021-03-06,2021-03-06,false
          T,refund,1900-01-01,2021-03-05,false
          T,void,1900-01-01,2021-03-01,false
          T,exchange,1900-01-01,2021-03-05,false
      - *airports
    expect:
      format: csv
      rows: |
        transaction,issue_date
        sale,2021-03-02
        sale,2021-03-03
        sale,2021-03-06
        refund,2021-03-03
        void,1900-01-01
        exchange,1900-01-01

  - name: a_time_with_an_offset_becomes_the_clock_at_the_origin
    description: >
      New York is 5 hours behind UTC until 14 March 2021, then 4. So 02:00Z is 21:00 of the day before in winter, and
      22:00 in summer. 12:00+05:30 is 06:30Z, which is 01:30. A time with no offset is the clock already.
    model: received_flights
    given:
      - input: ref('ticket_rows')
        format: csv
        rows: |
          ticket_id,origin,departure_local,departure_offset_minutes
          winter,JFK,2021-03-10 02:00:00,0
          summer,JFK,2021-03-20 02:00:00,0
          other_offset,JFK,2021-03-10 12:00:00,330
          no_offset,JFK,2021-03-10 02:00:00,
      - *airports
    expect:
      format: csv
      rows: |
        ticket_id,departure_local
        winter,2021-03-09 21:00:00
        summer,2021-03-19 22:00:00
        other_offset,2021-03-10 01:30:00
        no_offset,2021-03-10 02:00:00
