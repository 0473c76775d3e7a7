models:
  - name: offered_packages
    description: >
      One row per package that counts in each usable offer (§3.2): the whole itinerary, and each priced smaller
      subset. A package counts if all its flights are economy and by air, so that each has a key, and its USD price is
      above zero.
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
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: is_whole
        description: True for the whole itinerary, false for a subset.
      - name: package_usd
        description: '{{ doc("package_usd") }}'
