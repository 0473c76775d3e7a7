models:
  - name: standard_errors
    description: >
      One row per series and flight date: the standard error of the daily index, taking the day's priced itineraries
      as a sample of the market (ours). It is that of a weighted ratio: each price's distance from RRPK times km.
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
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: daily
        data_type: double
        description: '{{ doc("daily") }}'
      - name: standard_error
        data_type: double
        description: In USD per passenger-km. Null with fewer than two prices, as on a day carried forward.
      - name: priced
        data_type: bigint
        description: '{{ doc("analysis_priced") }}'
