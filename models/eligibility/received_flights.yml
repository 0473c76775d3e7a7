models:
  - name: received_flights
    description: >
      One row per distinct ticket row (§3.1), but for those of a record that had an unreadable row. A void or refund
      that gives no issue date belongs to its ticket_id's latest sale issued by the day it was received (ours).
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
      takes its own record with it and no other. The as-of date is the 10th.
    model: received_flights
    given:
      - input: ref('stg_ticket_flights')
        format: csv
        rows: |
          ticket_id,contributor,flight_seq,origin,received_date,delivery_id,is_active,is_set_aside
          repeated,A,1,LHR,2021-03-01,x,true,false
          repeated,A,1,LHR,2021-03-01,y,true,false
          contradictory,A,1,LHR,2021-03-01,x,true,false
          contradictory,A,1,LGW,2021-03-01,x,true,false
          set_aside,A,1,LHR,2021-03-01,x,true,false
          set_aside,A,,,2021-03-01,y,true,true
          set_aside,B,1,LHR,2021-03-01,x,true,false
          marker_withdrawn,A,1,LHR,2021-03-01,x,true,false
          marker_withdrawn,A,,,2021-03-01,z,false,true
          withdrawn,A,1,LHR,2021-03-01,z,false,false
          day_before_as_of,A,1,LHR,2021-03-09,x,true,false
          on_as_of,A,1,LHR,2021-03-10,x,true,false
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-10}]}
    expect:
      format: csv
      rows: |
        ticket_id,contributor,origin
        repeated,A,LHR
        contradictory,A,LHR
        contradictory,A,LGW
        set_aside,B,LHR
        marker_withdrawn,A,LHR
        day_before_as_of,A,LHR
