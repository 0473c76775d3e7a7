models:
  - name: price_periods
    description: >
      One row per series, way of dating and period with enough fares (ours): the mean of its days' levels, and the row
      before it in its chain.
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
      - name: period_end
        description: '{{ doc("period_end") }}'
      - name: chain
        description: '{{ doc("price_chain") }}'
      - name: is_partial
        description: '{{ doc("is_partial") }}'
      - name: ln_level
        description: '{{ doc("ln_level") }}'
      - name: fares
        description: '{{ doc("period_fares") }}'
      - name: days
        description: '{{ doc("period_days") }}'
      - name: previous_start
        description: The start of the row before it in its chain, if there is one.

unit_tests:
  - name: a_period_is_the_plain_mean_of_its_days_and_needs_thirty_fares
    model: price_periods
    given:
      - input: ref('period_days')
        format: csv
        rows: |
          period_start,chain,ln_level,fares
          2023-06-05,1,1,29
          2023-06-05,1,2,1
          2023-06-12,1,9,29
          2023-06-19,1,3,30
          2023-06-26,2,0,30
    expect:
      format: csv
      rows: |
        period_start,ln_level,fares,days,previous_start
        2023-06-05,1.5,30,2,
        2023-06-19,3,30,1,2023-06-05
        2023-06-26,0,30,1,
