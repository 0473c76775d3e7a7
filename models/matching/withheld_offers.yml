models:
  - name: withheld_offers
    description: One row per offer and range of flight dates in which a data event keeps it out (§6.2).
    columns:
      - name: offer_id
        description: '{{ doc("offer_id") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: first_flight_date
        description: '{{ doc("first_flight_date") }}'
      - name: last_flight_date
        description: '{{ doc("last_flight_date") }}'
