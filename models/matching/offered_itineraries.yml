models:
  - name: offered_itineraries
    description: >
      One row per offer with every required field and with flights numbered 1 to n (§3.1), gathered into a route.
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
      - name: route
        description: '{{ doc("route") }}'
      - name: classes
        description: The array of booking letters, in order, with "-" for none.
      - name: barred_flights
        description: The set of its flights that are not economy, not by air, or at an unlisted airport; one bit each.
      - name: has_packages
        description: True if any of its rows has a package price.
      - name: has_repeats
        description: True if it has more rows than flights.
