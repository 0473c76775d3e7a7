models:
  - name: usual_spans
    description: >
      One row per series and flight date: the earlier days that give it its usual mix (ours).
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: rrpk
        description: '{{ doc("rrpk") }}'
      - name: era_start
        description: '{{ doc("doubt_era_start") }}'
      - name: first_date
        description: The first of the days that give the usual mix.
      - name: last_date
        description: The last of them.
