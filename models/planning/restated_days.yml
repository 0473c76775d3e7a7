models:
  - name: restated_days
    description: >
      One row per flight date whose saved rows may differ after this build: the touched days, and the later days whose
      28-day test (§4.6) reads them, since that test decides which prices enter the index.
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
