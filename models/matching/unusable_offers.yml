models:
  - name: unusable_offers
    description: >
      One row per offer that looks whole and is not (§3.1): two different rows claim the same flight_seq, or a row
      with its id has no price or currency, and so may be one of its flights.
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
