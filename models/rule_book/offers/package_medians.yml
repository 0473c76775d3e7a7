models:
  - name: package_medians
    description: >
      One row per search date, selection, route and classes: the median USD price of the packages offered (§3.2).
    config:
      materialized: incremental
      partition_by: search_date
      meta:
        redone_for: wanted_searches
        is_let_go: true
        kept_in_order: [search_date, departure_date_local]
    columns:
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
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
      - name: search_date
        description: '{{ doc("search_date") }}'

unit_tests:
  - name: the_median_is_per_search_date_route_and_classes
    description: >
      Of 100, 110 and 900 it is 110. Of 50, 100, 100.25 and 900 it is (100 + 100.25) / 2 = 100.125, not rounded to a
      cent. Another day is another median.
    model: package_medians
    given:
      - input: ref('offered_packages')
        format: csv
        rows: |
          search_date,bookings,package_usd
          2021-03-01,[33],100
          2021-03-01,[33],900
          2021-03-01,[33],110
          2021-03-01,[34],50
          2021-03-01,[34],100
          2021-03-01,[34],100.25
          2021-03-01,[34],900
          2021-03-02,[33],70
    expect:
      format: csv
      rows: |
        search_date,bookings,median_usd,offers
        2021-03-01,[33],110,3
        2021-03-01,[34],100.125,4
        2021-03-02,[33],70,1
