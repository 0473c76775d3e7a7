models:
  - name: stg_ticket_flights
    description: >
      One row per delivered ticket row (§3.1), with the contract's defaults. Withdrawn deliveries are here too, so
      that a build can tell what their loss touches.
    columns:
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
      - name: is_set_aside
        description: True on the marker that stands for a record with an unreadable row.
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
      - name: flight_seq
        description: '{{ doc("flight_seq") }}'
      - name: origin
        description: '{{ doc("origin") }}'
      - name: destination
        description: '{{ doc("destination") }}'
      - name: departure_local
        description: The time of departure, as written.
      - name: departure_offset_minutes
        description: The minutes east of UTC with which the time was written, if it had an offset.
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
  - name: blank_ticket_fields_take_their_defaults
    description: A bare row is a scheduled sale by air, settled, and received on its issue date.
    model: stg_ticket_flights
    given:
      - input: source('workspace', 'tickets')
        rows: [{ticket_id: bare, issue_date: 2021-03-01}]
    expect:
      format: csv
      rows: |
        ticket_id,source,received_date,transaction,service,mode,is_award,is_untimed
        bare,settlement,2021-03-01,sale,scheduled,air,false,false
