models:
  - name: stg_ticket_days
    description: >
      One row per series and flight date that had tickets before a data event on trial (§6.2). Empty outside a trial.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: total_km
        description: The km of that day's eligible tickets, as the daily job counted them.
