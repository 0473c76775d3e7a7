models:
  - name: yield_cells
    description: >
      One row per regional series, flight date, leg count and cell, where each itinerary is in two cells: that of its
      route, carrier and currency, and that of its lead time. This is the analysis' only pass over single itineraries.
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, flights, airports, carrier, currency, lead_days]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: airports
        description: The route as its airports in order, such as LHR-MAD-LHR. Null in a lead-time cell.
      - name: carrier
        description: '{{ doc("analysis_carrier") }}'
      - name: currency
        description: The currency of the offers behind the price, or of the sale where a thin day used that.
      - name: lead_days
        description: Days from issue or search to the first take-off. Null in a route cell.
      - name: itineraries
        description: '{{ doc("analysis_itineraries") }}'
      - name: priced
        description: '{{ doc("analysis_priced") }}'
      - name: priced_km
        description: '{{ doc("analysis_priced_km") }}'
      - name: priced_usd
        description: '{{ doc("analysis_priced_usd") }}'
      - name: priced_amount
        description: The sum of their prices in that currency, at the rates of their issue dates. Route cells only.
      - name: sum_usd_usd
        description: '{{ doc("analysis_sum_usd_usd") }}'
      - name: sum_usd_km
        description: '{{ doc("analysis_sum_usd_km") }}'
      - name: sum_km_km
        description: '{{ doc("analysis_sum_km_km") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
