models:
  - name: ticket_rows
    description: >
      One row per ticket row that counts: it is of an active delivery, and was received before the as-of date. No rule
      asks how a ticket arrived.
    config:
      materialized: working
      meta:
        reads: {stg_ticket_flights: touched_rows}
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
  - name: only_active_rows_received_before_the_as_of_date_count
    description: The as-of date is the 10th.
    model: ticket_rows
    given:
      - input: ref('stg_ticket_flights')
        format: csv
        rows: |
          ticket_id,received_date,delivery_id
          day_before_as_of,2021-03-09,active
          on_as_of,2021-03-10,active
          withdrawn,2021-03-01,withdrawn
      - input: ref('stg_deliveries')
        rows: [{delivery_id: active, is_active: true}, {delivery_id: withdrawn, is_active: false}]
      - {input: ref('touched_tickets'), rows: []}
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-10}]}
    expect:
      rows: [{ticket_id: day_before_as_of}]
