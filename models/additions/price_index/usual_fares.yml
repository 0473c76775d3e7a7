models:
  - name: usual_fares
    description: >
      One row per series, way of dating, week and item (ours): the median of its fares.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: step
        description: '{{ doc("price_step") }}'
      - name: item
        description: '{{ doc("price_item") }}'
      - name: usual_price
        description: '{{ doc("usual_price") }}'

unit_tests:
  - name: the_usual_price_is_the_median_of_an_items_fares_that_are_still_in
    model: usual_fares
    given:
      - input: ref('dated_fares')
        rows:
          - &fare {series: M, dated_by: flight, step: 1, item: a, price: 1}
          - {<<: *fare, price: 100}
          - {<<: *fare, price: 120}
          - {<<: *fare, price: 900, exclusion: beyond_reach}
          - {<<: *fare, step: 2, price: 7}
    expect:
      rows: [{step: 1, usual_price: 100}, {step: 2, usual_price: 7}]
