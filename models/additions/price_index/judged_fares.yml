models:
  - name: judged_fares
    description: >
      One row per fare and way of dating it (ours), with the reason if it is left out. A fare that is many times above
      or below the usual price of its item in that week is implausible.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: day
        description: '{{ doc("price_day") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
      - name: origin_id
        description: '{{ doc("route_origin_id") }}'
      - name: destination_id
        description: '{{ doc("route_destination_id") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: weight
        description: Its route's weight, or 1 if the series has none. It is empty if only other routes have one.
      - name: price
        description: '{{ doc("fare_price") }}'
      - name: usual_price
        description: '{{ doc("usual_price") }}'
      - name: exclusion
        description: >
          `no_weight`, `beyond_reach` or `implausible`, if it is left out.

unit_tests:
  - name: a_fare_over_ten_times_or_under_a_tenth_of_the_usual_price_is_implausible
    model: judged_fares
    given:
      - {input: ref('usual_fares'), rows: [{series: M, dated_by: flight, step: 1, item: a, usual_price: 100}]}
      - input: ref('dated_fares')
        rows:
          - &fare {series: M, dated_by: flight, step: 1, item: a, price: 9}
          - {<<: *fare, price: 10}
          - {<<: *fare, price: 1000}
          - {<<: *fare, price: 1001}
          - {<<: *fare, price: 1002, exclusion: beyond_reach}
    expect:
      format: csv
      rows: |
        price,exclusion
        9,implausible
        10,
        1000,
        1001,implausible
        1002,beyond_reach
