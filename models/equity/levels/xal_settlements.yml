models:
  - name: xal_settlements
    description: >
      One row per monthly options expiry: the settlement value XAO (§4.1).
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
      - name: settlement_value
        data_type: double
        description: The settlement value XAO, in points.
      - name: basis
        data_type: string
        description: >
          The prices used: `close` or `open`.
