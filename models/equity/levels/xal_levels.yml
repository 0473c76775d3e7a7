models:
  - name: xal_levels
    description: >
      One row per trading day: the closing level of the index (§5.1).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [date]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: '{{ doc("xal_date") }}'
      - name: level
        data_type: double
        description: '{{ doc("xal_level") }}'
      - name: divisor
        data_type: double
        description: '{{ doc("xal_divisor") }}'
