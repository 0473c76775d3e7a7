models:
  - name: touched_days
    description: >
      One row per flight date to price again. Everything up to a day's RRPK depends on that flight date alone, so the
      other days keep their rows. Empty when the build starts from nothing, and prices every day.
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
