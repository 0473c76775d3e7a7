models:
  - name: daily_rrpk
    description: >
      One row per series and flight date with any itinerary: the leg counts' RRPK, weighted by the km of all their
      itineraries, priced or not (§5.2). A leg count with nothing priced leaves both sums (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: total_km
        description: '{{ doc("total_km") }}'

unit_tests:
  - name: leg_counts_are_weighted_by_all_their_km
    description: >
      (0.25 x 1,000 + 0.125 x 3,000) / 4,000 = 0.15625. The 6,000 km with nothing priced leave both sums, but stay in
      the day's total. Asia has nothing priced at all.
    model: daily_rrpk
    given:
      - input: ref('rrpk_by_leg_count')
        format: csv
        rows: |
          series,flights,rrpk,total_km,priced_km
          EUEUE,1,0.25,1000,1000
          EUEUE,2,0.125,3000,500
          EUEUE,3,,6000,0
          ASASE,1,,500,0
    expect:
      rows:
        - {series: EUEUE, rrpk: 0.15625, total_km: 10000}
        - {series: ASASE, rrpk: null, total_km: 500}
