models:
  - name: lead_curves
    description: >
      One row per series and lead time that its latest fit by search date has seen (ours): the fitted price of booking
      that far ahead, against the price at the longest.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, lead_days]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: lead_days
        data_type: integer
        description: '{{ doc("lead_days") }}'
      - name: value
        data_type: double
        description: The fitted price, where that at the longest lead time is 100.
      - name: fares
        data_type: bigint
        description: '{{ doc("period_fares") }}'
