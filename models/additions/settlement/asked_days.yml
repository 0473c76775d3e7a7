models:
  - name: asked_days
    description: >
      One row per flight date on which the series that a user asks about has a value (ours). The commands fill it, as
      they do asked_periods. A published value has the five places of its latest file.
    config:
      materialized: ephemeral
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: daily
        description: The daily index, per passenger-km in the series' currency.
