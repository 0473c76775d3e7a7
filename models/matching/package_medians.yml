models:
  - name: package_medians
    description: >
      One row per era, search date, route and classes: the median USD price of the packages offered (§3.2).
    columns:
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: median_usd
        description: The exact median of the USD prices offered (§3.2).
      - name: offers
        description: '{{ doc("offers") }}'
      - name: is_offered_whole
        description: '{{ doc("is_offered_whole") }}'
      - name: currency
        description: The currency of the offers; the first by name if they differ.
