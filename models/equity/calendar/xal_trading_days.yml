models:
  - name: xal_trading_days
    description: One row per NYSE trading day (§4.1), with the days on which the index settles and rebalances (§1).
    data_tests:
      - one_row_per:
          arguments:
            columns: [date]
          config:
            tags: [full_history]
    columns:
      - name: date
        description: '{{ doc("xal_date") }}'
      - name: previous_date
        description: '{{ doc("xal_previous_date") }}'
      - name: next_date
        description: The trading day after.
      - name: closing_hour
        description: When the regular session ends, in hours on New York's clock.
      - name: is_expiry
        description: Whether this is the month's third Friday, or the trading day before when that is a holiday.
      - name: is_reference_date
        description: Whether the index is rebalanced at this day's close.
