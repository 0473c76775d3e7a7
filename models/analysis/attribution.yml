models:
  - name: attribution
    description: >
      One row per series, flight date and period (day, week): the change in the daily index, split into fares,
      currency, mix and divisor (ours). Each part is valued midway between the two days, so the four leave no
      remainder.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, period]
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, period]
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
      - name: base_flight_date
        data_type: date
        description: '{{ doc("analysis_base_flight_date") }}'
      - name: base_daily
        data_type: double
        description: '{{ doc("analysis_base_daily") }}'
      - name: daily
        data_type: double
        description: '{{ doc("daily") }}'
      - name: change
        data_type: double
        description: Daily less base daily, in USD per passenger-km, as are its four parts.
      - name: fares
        data_type: double
        description: '{{ doc("analysis_fares_part") }}'
      - name: currency
        data_type: double
        description: '{{ doc("analysis_currency_part") }}'
      - name: mix
        data_type: double
        description: '{{ doc("analysis_mix_part") }}'
      - name: divisor
        data_type: double
        description: The part due to a change of divisor (§5.3).
      - name: like_for_like_share
        data_type: double
        description: '{{ doc("analysis_like_for_like_share") }}'
