models:
  - name: restated_days
    description: >
      One row per flight date whose saved rows may differ after this build: the touched days, and the later days that
      read them. The 28-day test (§4.6) decides which prices enter the index, and past tickets give stand-ins their
      weight.
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
