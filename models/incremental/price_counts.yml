models:
  - name: price_counts
    description: >
      One row per kind of input (tickets or offers), issue or search date, contributor and currency: how many
      itineraries the active deliveries hold.
    config:
      materialized: view
    columns:
      - name: kind
        description: Either tickets or offers.
      - name: price_date
        description: '{{ doc("price_date") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: itineraries
        description: How many first flights were delivered, repeats included.
