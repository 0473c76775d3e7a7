models:
  - name: offered_itineraries
    description: >
      One row per offer that has every required field and flights numbered 1 to n (§3.1), gathered into its bookings.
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
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: has_packages
        description: True if any of its rows has a package price.
      - name: has_repeats
        description: True if it has more rows than flights.
