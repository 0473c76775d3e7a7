models:
  - name: delivered_prices
    description: >
      One row per active delivery of tickets or offers, issue or search date, contributor and currency: its
      itineraries.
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
      - name: delivery_id
        description: '{{ doc("delivery_id") }}'
