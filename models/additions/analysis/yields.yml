models:
  - name: yields
    description: >
      One row per regional series, flight date, and route, carrier or lead time: priced USD over priced km, as in §5.2
      but with no weighting by leg count and no divisor.
    config:
      materialized: view
      access: public
      contract:
        enforced: true
      meta:
        grain: [series, flight_date, breakdown, airports, carrier, lead_days]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, breakdown, airports, carrier, lead_days]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: breakdown
        data_type: string
        description: "Which of the next three columns the row is for: `route`, `carrier` or `lead_time`."
      - name: airports
        data_type: string
        description: '{{ doc("analysis_airports") }}'
      - name: carrier
        data_type: string
        description: '{{ doc("analysis_carrier") }}'
      - name: lead_days
        data_type: integer
        description: '{{ doc("lead_days") }}'
      - name: itineraries
        data_type: bigint
        description: '{{ doc("analysis_itineraries") }}'
      - name: priced
        data_type: bigint
        description: '{{ doc("analysis_priced") }}'
      - name: priced_km
        data_type: double
        description: '{{ doc("analysis_priced_km") }}'
      - name: priced_usd
        data_type: double
        description: '{{ doc("analysis_priced_usd") }}'
      - name: yield_usd_per_km
        data_type: double
        description: Priced USD over priced km. Null if nothing was priced.

unit_tests:
  - name: each_breakdown_counts_every_itinerary_once
    model: yields
    given:
      - input: ref('yield_cells')
        format: csv
        rows: |
          airports,carrier,lead_days,itineraries,priced,priced_km,priced_usd
          LHR-MAD,BA,,3,2,2000,500
          LHR-MAD,IB,,2,2,2000,1000
          LHR-FCO,IB,,1,0,0,0
          ,,7,6,4,4000,1500
    expect:
      format: csv
      rows: |
        breakdown,airports,carrier,lead_days,itineraries,priced,yield_usd_per_km
        route,LHR-MAD,,,5,4,0.375
        route,LHR-FCO,,,1,0,
        carrier,,BA,,3,2,0.25
        carrier,,IB,,3,2,0.5
        lead_time,,,7,6,4,0.375
