models:
  - name: asked_periods
    description: >
      One row per period of flight dates that a user asks about (ours). `fareindex settle` and `fareindex hedge` fill
      it for one question at a time, in memory, and run the models after it. No build makes any of them.
    config:
      materialized: ephemeral
    columns:
      - name: first_flight_date
        description: '{{ doc("settlement_first_flight_date") }}'
      - name: last_flight_date
        description: '{{ doc("settlement_last_flight_date") }}'
      - name: agreed_price
        description: The price that a contract agreed, per passenger-km.
      - name: quantity_km
        description: The contract's passenger-km.
      - name: own_yield
        description: The user's revenue per passenger-km, if they give it.
      - name: own_revenue
        description: Otherwise, the user's revenue.
      - name: own_km
        description: The passenger-km that earned that revenue.
