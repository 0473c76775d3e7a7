models:
  - name: cheapest_medians
    description: >
      One row per era, search date and route: its lowest median over all classes (§3.2).
    columns:
      - name: route_id
        description: A number for this row, good for one build.
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: median_usd
        description: The lowest of the route's medians.
      - name: offers
        description: '{{ doc("offers") }}'
      - name: currency
        description: The currency of the offers behind that median.
      - name: is_offered_whole
        description: '{{ doc("is_offered_whole") }}'
