models:
  - name: xal_divisor_changes
    description: >
      One row per change of the divisor, with its cause (§5.1). Each keeps the level where it was, except the index's
      own splits (§3).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date, step]
    data_tests:
      - one_row_per:
          arguments:
            columns: [date, step]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: The first trading day whose level uses the new divisor.
      - name: step
        data_type: integer
        description: '{{ doc("xal_step") }}'
      - name: cause
        data_type: string
        description: >
          One of `base`, `index_split`, `rebalance`, `special_dividend`, `spin_off`, `replacement` and `removal`.
      - name: ticker
        data_type: string
        description: The member whose action it is. Null for a change to the whole index.
      - name: previous_divisor
        data_type: double
        description: The divisor before the change. Null at the base.
      - name: divisor
        data_type: double
        description: '{{ doc("xal_divisor") }}'
