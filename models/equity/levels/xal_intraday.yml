models:
  - name: xal_intraday
    description: >
      One row per 15 seconds of each day that has trades (§4.1). The day's last level uses the official closes; until
      they are loaded, the day ends at its latest trade.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [time_local]
    data_tests:
      - one_row_per:
          arguments:
            columns: [time_local]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: '{{ doc("xal_date") }}'
      - name: time_local
        data_type: timestamp
        description: '{{ doc("xal_time_local") }}'
      - name: level
        data_type: double
        description: '{{ doc("xal_level") }}'
      - name: is_close
        data_type: boolean
        description: Whether this is the day's last level, from the official closes.
