models:
  - name: weight_faults
    description: >
      One row per row of the seed market_weights that would be passed over, or counted twice, with no error (ours).
    config:
      materialized: view
    columns:
      - name: fault
        description: The row, and what is wrong with it.
