models:
  - name: issued_packages
    description: >
      One row per run of consecutive flights of each itinerary of the touched days: a package it may be cut into
      (§3.2).
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: first_flight
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        description: '{{ doc("last_flight") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
