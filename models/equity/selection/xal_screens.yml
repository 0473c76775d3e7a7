models:
  - name: xal_screens
    description: >
      One row per rebalance and stock in the universe: whether it passes the five screens, and if not, why (§6.2).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [reference_date, ticker]
    data_tests:
      - one_row_per:
          arguments:
            columns: [reference_date, ticker]
          config:
            tags: [full_history]
    columns:
      - name: reference_date
        data_type: date
        description: '{{ doc("xal_reference_date") }}'
      - name: ticker
        data_type: string
        description: '{{ doc("xal_ticker") }}'
      - name: passed
        data_type: boolean
        description: Whether the screens select the stock.
      - name: failed_screen
        data_type: string
        description: '{{ doc("xal_failed_screen") }}'
      - name: reason
        data_type: string
        description: The failure in words, which tells an outright one from a full allowance.
      - name: allowances_needed
        data_type: string
        description: The screens that the stock does not meet in full, separated by spaces.
      - name: exchange
        data_type: string
        description: '{{ doc("xal_exchange") }}'
      - name: market_value_usd
        data_type: double
        description: '{{ doc("xal_market_value_usd") }}'
      - name: lowest_monthly_volume
        data_type: double
        description: '{{ doc("xal_lowest_monthly_volume") }}'
      - name: lowest_close_usd
        data_type: double
        description: '{{ doc("xal_lowest_close_usd") }}'
      - name: is_overridden
        data_type: boolean
        description: Whether the administrator's own list decides this date's members instead.
