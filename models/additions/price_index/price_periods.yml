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
