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

unit_tests:
  - name: the_index_date_is_the_day_after_the_flights
    description: >
      Friday's flights are Saturday's index, published on Monday. A date that the calendar lacks gets no guess.
    model: index_values
    given:
      - input: ref('daily_index')
        rows: [{series: EUEUE, flight_date: 2021-01-08}, {series: EUEUE, flight_date: 2021-01-09}]
      - {input: ref('moving_averages'), rows: [{series: EUEUE, flight_date: 2021-01-09, ma28: 0.1}]}
      - input: ref('publication_calendar')
        rows:
          - {index_date: 2021-01-08, publication_date: 2021-01-08}
          - {index_date: 2021-01-09, publication_date: 2021-01-11}
    expect:
      format: csv
      rows: |
        flight_date,index_date,publication_date,ma28
        2021-01-08,2021-01-09,2021-01-11,
        2021-01-09,2021-01-10,,0.1
