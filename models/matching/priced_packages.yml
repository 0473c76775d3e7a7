models:
  - name: priced_packages
    description: >
      One row per issued package whose route was offered on its issue date, priced by the first tier that can (§3.2).
      The average is over tickets with the same issue date and flight date (ours), so later data cannot move a past
      day.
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
      - name: tier
        description: '{{ doc("tier") }}'
      - name: package_usd
        description: '{{ doc("package_usd") }}'
      - name: observations
        description: '{{ doc("observations") }}'
      - name: currency
        description: '{{ doc("currency") }}'
