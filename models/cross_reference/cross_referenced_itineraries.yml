models:
  - name: cross_referenced_itineraries
    description: >
      One row per eligible itinerary before the as-of date, with its model price and its verdict (§5.1; the model is
      ours). A matched ticket is retained if its offered price is near its transacted price or near the model's.
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: series
        description: '{{ doc("series") }}'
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
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'
      - name: model_usd
        description: '{{ doc("model_usd") }}'
      - name: verdict
        description: '{{ doc("verdict") }}'
      - name: is_retained
        description: '{{ doc("is_retained") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
