models:
  - name: rrpk_movements
    description: >
      One row per comparison, and one for each of the routes and carriers that moved it most: the change in RRPK that
      is due to fares, currency and mix (ours). It leaves the divisor out, so a new divisor restates nothing here.
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, period, breakdown, place]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: period
        description: '{{ doc("analysis_period") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: base_priced_date
        description: '{{ doc("analysis_base_priced_date") }}'
      - name: breakdown
        description: "`total` for the whole change, else `route` or `carrier`."
      - name: place
        description: '{{ doc("analysis_place") }}'
      - name: name
        description: '{{ doc("analysis_name") }}'
      - name: fares
        description: '{{ doc("analysis_fares_part") }}'
      - name: currency
        description: '{{ doc("analysis_currency_part") }}'
      - name: mix
        description: '{{ doc("analysis_mix_part") }}'
      - name: like_for_like_share
        description: '{{ doc("analysis_like_for_like_share") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
