models:
  - name: price_indices
    description: >
      One row per series, way of dating and period with enough fares: the price index (ours). It compares like trips
      with like, so it does not move when routes join or leave the data. It is computed from offers, for every market,
      and for the six regional series when there are no tickets.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, dated_by, period, period_start]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, dated_by, period, period_start]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: dated_by
        data_type: string
        description: '{{ doc("dated_by") }}'
      - name: period
        data_type: string
        description: '{{ doc("price_period") }}'
      - name: period_start
        data_type: date
        description: '{{ doc("period_start") }}'
      - name: value
        data_type: double
        description: >
          The level of fares in the series' currency. The base, which is 100, is the chain's first row that is not
          partial, or else its first.
      - name: items
        data_type: bigint
        description: '{{ doc("items") }}'
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
      - name: is_provisional
        data_type: boolean
        description: >
          A search on or after the as-of date can still add fares to a week that the period touches, or bring fares
          within reach, so its value and its change may move.
      - name: is_new_base
        data_type: boolean
        description: '{{ doc("is_new_base") }}'
      - name: standard_error
        data_type: double
        description: '{{ doc("change_standard_error") }}'
      - name: change
        data_type: double
        description: >
          The change since the row before, as a share of that row's value. It is empty for a chain's first row.
      - name: days
        data_type: bigint
        description: '{{ doc("period_days") }}'
      - name: is_partial
        data_type: boolean
        description: '{{ doc("is_partial") }}'
      - name: chain
        data_type: integer
        description: '{{ doc("price_chain") }}'
      - name: ln_level
        data_type: double
        description: '{{ doc("ln_level") }}'
