models:
  - name: cheapest_medians
    description: >
      One row per search date, selection and route: its lowest median over all classes (§3.2).
    config:
      materialized: working
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: median_usd
        description: The lowest of the route's medians.
      - name: offers
        description: '{{ doc("offers") }}'
      - name: currency
        description: The currency of the offers behind that median.
      - name: is_offered_whole
        description: True if the route was a whole offer.

unit_tests:
  - name: the_cheapest_median_is_over_all_classes_of_a_route
    description: >
      One flight has a median in each of three classes. The lowest is 80, although only the one
      at 120 was offered whole.
    model: cheapest_medians
    given:
      - input: ref('route_medians')
        format: csv
        rows: |
          route,median_usd,is_offered_whole
          [32],90,false
          [32],120,true
          [32],80,false
          "[32, 64]",60,false
    expect:
      rows:
        - {route: "[32]", median_usd: 80, is_offered_whole: true}
        - {route: "[32, 64]", median_usd: 60, is_offered_whole: false}
