models:
  - name: issued_packages
    description: >
      One row per run of consecutive flights of each itinerary whose route was offered on its issue date (§3.2), with
      the median for its own classes, if there is one, and for the cheapest classes.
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
      - name: exact_usd
        description: >
          The median for the ticket's own classes. Null if there is none, or a class of the ticket is blank.
      - name: cheapest_usd
        description: The route's lowest median over all classes.
      - name: offers
        description: '{{ doc("offers") }}'
      - name: currency
        description: '{{ doc("currency") }}'
