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

unit_tests:
  - name: xal_settles_on_closes
    model: xal_settlements
    description: The value is (1,100 + 2,000) / 10.
    given:
      - input: ref('xal_member_days')
        format: csv
        rows: |
          date,shares,previous_price_usd,open_usd,price_usd
          2024-02-16,100,9,10,11
          2024-02-16,100,20,,20
      - input: ref('xal_levels')
        format: csv
        rows: |
          date,divisor
          2024-02-15,10
          2024-02-16,10
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date,is_expiry
          2024-02-15,false
          2024-02-16,true
      - input: ref('xal_period')
        format: csv
        rows: |
          base_date
          2024-01-19
    expect:
      format: csv
      rows: |
        date,settlement_value,basis
        2024-02-16,310,close

  - name: xal_settles_on_opens
    model: xal_settlements
    description: The halted stock counts at its previous close, so the value is (1,000 + 2,000) / 10.
    overrides:
      vars: {xal_settle_on_open: true}
    given:
      - input: ref('xal_member_days')
        format: csv
        rows: |
          date,shares,previous_price_usd,open_usd,price_usd
          2024-02-16,100,9,10,11
          2024-02-16,100,20,,20
      - input: ref('xal_levels')
        format: csv
        rows: |
          date,divisor
          2024-02-15,10
          2024-02-16,10
      - input: ref('xal_trading_days')
        format: csv
        rows: |
          date,is_expiry
          2024-02-15,false
          2024-02-16,true
      - input: ref('xal_period')
        format: csv
        rows: |
          base_date
          2024-01-19
    expect:
      format: csv
      rows: |
        date,settlement_value,basis
        2024-02-16,300,open
