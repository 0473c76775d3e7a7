models:
  - name: fx_rates
    description: >
      One row per day and currency: the rate that converts a price of that day to USD (§5.2). The ECB's rate of the
      day, else the Bank of England's, else the latest earlier rate of either.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [date, currency]
    data_tests:
      - one_row_per:
          arguments:
            columns: [date, currency]
          config:
            tags: [full_history]
    columns:
      - name: date
        data_type: date
        description: The issue or search date on which the rate is used.
      - name: currency
        data_type: string
        description: '{{ doc("currency") }}'
      - name: usd_per_unit
        data_type: double
        description: '{{ doc("usd_per_unit") }}'
      - name: source
        data_type: string
        description: >
          The bank that quoted it: ecb, boe, or none for the US dollar itself.
      - name: rate_date
        data_type: date
        description: '{{ doc("rate_date") }}'
      - name: is_supplied
        data_type: boolean
        description: '{{ doc("is_supplied") }}'
