models:
  - name: stg_ticket_flights
    description: >
      One row per delivered ticket row (§3.1), with the contract's defaults and its airports looked up. Withdrawn
      deliveries are here too, so that a build can tell what their loss touches.
    columns:
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
      - name: is_active
        description: '{{ doc("is_active") }}'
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
        description: '{{ doc("departure_local") }}'
      - name: origin_id
        description: '{{ doc("origin_id") }}'
      - name: destination_id
        description: '{{ doc("destination_id") }}'
      - name: origin_country
        description: '{{ doc("origin_country") }}'
      - name: destination_country
        description: '{{ doc("destination_country") }}'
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
      - name: flight_key
        description: '{{ doc("flight_key") }}'
