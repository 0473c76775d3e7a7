models:
  - name: series_itineraries
    description: >
      One row per series and flown ticket in it. Each ticket was priced once: a market only selects it, and converts
      its prices to the market's currency at the issue date (ours). The amounts keep their names.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'
      - name: verdict
        description: '{{ doc("verdict") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: model_usd
        description: '{{ doc("model_usd") }}'
      - name: is_retained
        description: '{{ doc("is_retained") }}'
      - name: usd_per_series_unit
        description: '{{ doc("usd_per_series_unit") }}'
