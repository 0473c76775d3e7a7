models:
  - name: price_index_fits
    description: >
      One row per row of price_index_sums: the period's price level, spliced onto the periods before it (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: dated_by
        description: '{{ doc("dated_by") }}'
      - name: period
        description: '{{ doc("price_period") }}'
      - name: period_start
        description: '{{ doc("period_start") }}'
      - name: items
        description: '{{ doc("items") }}'
      - name: fares
        description: '{{ doc("period_fares") }}'
      - name: ln_level
        description: The logarithm of the price level, which is 0 at a new base.
      - name: is_new_base
        description: '{{ doc("is_new_base") }}'
      - name: ln_change
        description: ln_level less that of the row before, if shared items link the two.
      - name: standard_error
        description: '{{ doc("change_standard_error") }}'
