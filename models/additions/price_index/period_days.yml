models:
  - name: period_days
    description: >
      One row per series, way of dating, period and day that counts in it (ours): those of its days that have a level in
      its latest chain.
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
      - name: day
        description: '{{ doc("price_day") }}'
      - name: chain
        description: '{{ doc("price_chain") }}'
      - name: ln_level
        description: '{{ doc("ln_level") }}'
      - name: fares
        description: '{{ doc("period_fares") }}'
      - name: is_partial
        description: '{{ doc("is_partial") }}'
