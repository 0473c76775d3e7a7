models:
  - name: daily_index
    description: >
      One row per series and flight date from its first value on: RRPK over the divisor (§5.3), and how sound the
      day's data is (§4.6). A day with nothing priced repeats the previous value (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: daily
        description: '{{ doc("daily") }}'
      - name: status
        description: '{{ doc("status") }}'
      - name: eligible
        description: '{{ doc("eligible") }}'
      - name: retained
        description: '{{ doc("retained") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: divisor
        description: '{{ doc("divisor") }}'
      - name: total_km
        description: '{{ doc("total_km") }}'
