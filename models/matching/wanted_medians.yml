models:
  - name: wanted_medians
    description: >
      One row per median that this build can use, with its route: it starts with the same flight as an issued package
      of its day, or it may be a fare or a stand-in. This is the only pass over the medians that earlier builds have
      kept.
    columns:
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: median_usd
        description: The median of the USD prices offered (§3.2).
      - name: offers
        description: '{{ doc("offers") }}'
      - name: is_offered_whole
        description: '{{ doc("is_offered_whole") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: is_for_trips
        description: True if it may be a fare or a stand-in.
      - name: route
        description: '{{ doc("route") }}'
