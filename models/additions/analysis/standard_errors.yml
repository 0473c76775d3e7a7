models:
  - name: standard_errors
    description: >
      One row per series and flight date: the standard error of the daily index, taking the day's priced itineraries
      as a sample of the market (ours). It is that of a weighted ratio: each price's distance from RRPK times km.
    config:
      materialized: view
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

unit_tests:
  - name: the_standard_error_is_that_of_a_ratio
    description: >
      Prices of 1 and 3 USD over 1 km each have a mean of 2 and a standard error of 1, which a divisor of 2 halves.
      One price gives no error, and nor does a day carried forward.
    model: standard_errors
    given:
      - input: ref('index_values')
        format: csv
        rows: |
          series,flight_date,rrpk,daily
          EUEUE,2021-03-01,2,1
          EUEUE,2021-03-02,2,1
          EUEUE,2021-03-03,,1
      - input: ref('km_weights')
        format: csv
        rows: |
          series,flight_date,weight_per_km,priced,sum_usd_usd,sum_usd_km,sum_km_km
          EUEUE,2021-03-01,0.5,2,10,4,2
          EUEUE,2021-03-02,1,1,4,2,1
    expect:
      format: csv
      rows: |
        flight_date,standard_error,priced
        2021-03-01,0.5,2
        2021-03-02,,1
        2021-03-03,,0
