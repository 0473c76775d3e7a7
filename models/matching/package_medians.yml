models:
  - name: package_medians
    description: >
      One row per era, search date, route and classes: the median USD price of the packages offered (§3.2).
    columns:
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: classes
        description: '{{ doc("classes") }}'
      - name: median_usd
        description: '{{ doc("median_usd") }}'
      - name: offers
        description: '{{ doc("offers") }}'
      - name: is_offered_whole
        description: '{{ doc("is_offered_whole") }}'
      - name: currency
        description: The currency of the offers; the first by name if they differ.
