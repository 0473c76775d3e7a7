models:
  - name: stg_rates
    description: One row per delivered exchange rate (§5.2), from the built-in ECB history and from supplied files.
    columns:
      - name: rate_date
        description: '{{ doc("rate_date") }}'
      - name: source
        description: The bank, ecb or boe.
      - name: currency
        description: '{{ doc("currency") }}'
      - name: usd_per_unit
        description: '{{ doc("usd_per_unit") }}'
      - name: is_supplied
        description: '{{ doc("is_supplied") }}'
      - name: load_order
        description: '{{ doc("load_order") }}'
