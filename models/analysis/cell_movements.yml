models:
  - name: cell_movements
    description: >
      One row per pair of days that is due, regional series, route, carrier and currency priced on either day: how
      much its mean price moved through the fare in its own currency, and how much through the exchange rate (ours).
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, priced_date, base_priced_date, flights, airports, carrier, currency]
          config:
            tags: [full_history]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: priced_date
        description: '{{ doc("analysis_priced_date") }}'
      - name: base_priced_date
        description: '{{ doc("analysis_base_priced_date") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: airports
        description: '{{ doc("analysis_airports") }}'
      - name: carrier
        description: '{{ doc("analysis_carrier") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: priced
        description: '{{ doc("analysis_priced") }}'
      - name: base_priced
        description: The same on the base priced date.
      - name: priced_km
        description: '{{ doc("analysis_priced_km") }}'
      - name: base_priced_km
        description: The same on the base priced date.
      - name: priced_usd
        description: '{{ doc("analysis_priced_usd") }}'
      - name: base_priced_usd
        description: The same on the base priced date.
      - name: is_like_for_like
        description: True if the cell was priced on both days. If not, its movement is inferred from the others.
      - name: by_fare_usd
        description: The change in its mean USD price that is due to the fare.
      - name: by_rate_usd
        description: The change in its mean USD price that is due to the exchange rate.
