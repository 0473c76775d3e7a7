models:
  - name: price_levels
    description: >
      One row per series, way of dating and day that has a level (ours). Every period of the price index is a mean of
      these.
    config:
      materialized: table
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, dated_by, day]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: dated_by
        data_type: string
        description: '{{ doc("dated_by") }}'
      - name: day
        data_type: date
        description: '{{ doc("price_day") }}'
      - name: chain
        data_type: integer
        description: '{{ doc("price_chain") }}'
      - name: ln_level
        data_type: double
        description: '{{ doc("ln_level") }}'
      - name: items
        data_type: bigint
        description: '{{ doc("items") }}'
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
