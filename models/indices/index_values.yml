models:
  - name: index_values
    description: >
      One row per series and flight date: the two indices, and the dates under which they are published (§5.1, §8.3).
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: index_date
        data_type: date
        description: '{{ doc("index_date") }}'
      - name: publication_date
        data_type: date
        description: '{{ doc("publication_date") }}'
      - name: daily
        data_type: double
        description: '{{ doc("daily") }}'
      - name: ma28
        data_type: double
        description: '{{ doc("ma28") }}'
      - name: status
        data_type: string
        description: '{{ doc("status") }}'
        data_tests:
          - accepted_values:
              arguments:
                values: [carried_forward, offers_only, insufficient, price_waterfall, low_volume, standard]
              config:
                tags: [full_history]
      - name: eligible
        data_type: bigint
        description: '{{ doc("eligible") }}'
      - name: retained
        data_type: bigint
        description: '{{ doc("retained") }}'
      - name: rrpk
        data_type: double
        description: '{{ doc("rrpk") }}'
      - name: divisor
        data_type: double
        description: '{{ doc("divisor") }}'
