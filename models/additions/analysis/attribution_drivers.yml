models:
  - name: attribution_drivers
    description: >
      One row per series, flight date, period, and route or carrier among those that moved the daily index most
      (ours).
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, period, breakdown, place]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, period, breakdown, place]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: period
        data_type: string
        description: '{{ doc("analysis_period") }}'
      - name: breakdown
        data_type: string
        description: "`route` or `carrier`."
      - name: place
        data_type: integer
        description: '{{ doc("analysis_place") }}'
      - name: name
        data_type: string
        description: '{{ doc("analysis_name") }}'
      - name: change
        data_type: double
        description: "Its effect on the daily index, in USD per passenger-km: the sum of the next three."
      - name: fares
        data_type: double
        description: '{{ doc("analysis_fares_part") }}'
      - name: currency
        data_type: double
        description: '{{ doc("analysis_currency_part") }}'
      - name: mix
        data_type: double
        description: '{{ doc("analysis_mix_part") }}'
