models:
  - name: price_errors
    description: >
      One row per period whose change has a standard error (ours): how far the items that are in both periods disagree
      about that change. Each item counts as one observation, since its fares move together.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: period
        description: '{{ doc("price_period") }}'
      - name: period_start
        description: '{{ doc("period_start") }}'
      - name: standard_error
        description: '{{ doc("change_standard_error") }}'

unit_tests:
  - name: only_items_in_both_periods_measure_the_error
    description: >
      In the second week, a and b agree on the change, whatever the new item c costs. In the third, only a is in both.
    model: price_errors
    given:
      - input: ref('price_periods')
        rows:
          - &week {series: M, dated_by: search, period: week, period_start: 2023-06-12, previous_start: 2023-06-05}
          - {<<: *week, period_start: 2023-06-19, previous_start: 2023-06-12}
      - input: ref('period_days')
        rows:
          - &day {series: M, dated_by: search, period: week, period_start: 2023-06-05, items: 2}
          - {<<: *day, period_start: 2023-06-12, items: 3}
          - {<<: *day, period_start: 2023-06-19, items: 1}
      - input: ref('period_items')
        format: csv
        rows: |
          series,dated_by,period,period_start,item,weight,ln_price
          M,search,week,2023-06-05,a,1,1
          M,search,week,2023-06-05,b,1,2
          M,search,week,2023-06-12,a,1,3
          M,search,week,2023-06-12,b,1,4
          M,search,week,2023-06-12,c,1,9
          M,search,week,2023-06-19,a,1,5
    expect:
      rows: [{period_start: 2023-06-12, standard_error: 0}]
