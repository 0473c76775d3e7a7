models:
  - name: km_weights
    description: >
      One row per series, regional series within it, flight date and leg count with a price: what one priced km weighs
      in the day's RRPK (§5.2, §5.4). The RRPK is the sum of every price times this weight.
    config:
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, regional_series, flights]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, regional_series, flights]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: regional_series
        data_type: string
        description: The series that the itineraries belong to. It differs from `series` only in World.
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: weight_per_km
        data_type: double
        description: The share of the day's RRPK that one priced km carries. Over all priced km it sums to 1.
      - name: priced
        data_type: bigint
        description: '{{ doc("analysis_priced") }}'
      - name: sum_usd_usd
        data_type: double
        description: '{{ doc("analysis_sum_usd_usd") }}'
      - name: sum_usd_km
        data_type: double
        description: '{{ doc("analysis_sum_usd_km") }}'
      - name: sum_km_km
        data_type: double
        description: '{{ doc("analysis_sum_km_km") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
