models:
  - name: attribution
    description: >
      One row per series, flight date and period (day, week): the change in the daily index, split into fares,
      currency, mix and divisor (ours). Each part is valued midway between the two days, so the four leave no
      remainder.
    config:
      materialized: view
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

unit_tests:
  - name: the_divisor_takes_what_rrpk_does_not_explain
    description: >
      RRPK goes from 2 to 6 and the divisor from 1 to 2. RRPK's parts count at 3/4, the mean of 1/1 and 1/2, and the
      divisor's is the mean RRPK, 4, times 1/2 - 1/1.
    model: attribution
    given:
      - input: ref('comparisons')
        format: csv
        rows: |
          series,flight_date,period,base_rrpk,rrpk,base_divisor,divisor,base_daily,daily
          EUEUE,2021-03-02,day,2,6,1,2,2,3
      - input: ref('rrpk_movements')
        format: csv
        rows: |
          series,flight_date,period,breakdown,fares,currency,mix
          EUEUE,2021-03-02,day,total,4,1,-1
          EUEUE,2021-03-02,day,route,3,0,0
    expect:
      rows: [{change: 1, fares: 3, currency: 0.75, mix: -0.75, divisor: -2}]
