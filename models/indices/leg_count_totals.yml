models:
  - name: leg_count_totals
    description: >
      One row per regional series, flight date and number of flights: the counts and sums that §4.6 and §5.2 need.
      This is the last model that reads single itineraries; those after it are small, and are rebuilt whole.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: eligible
        description: '{{ doc("eligible") }}'
      - name: matched
        description: '{{ doc("matched") }}'
      - name: matched_exactly
        description: '{{ doc("matched_exactly") }}'
      - name: matched_by_cheapest
        description: '{{ doc("matched_by_cheapest") }}'
      - name: retained
        description: '{{ doc("retained") }}'
      - name: stand_ins
        description: '{{ doc("stand_ins") }}'
      - name: total_km
        description: '{{ doc("total_km") }}'
      - name: offered_usd
        description: The offered prices of the retained tickets, or of the stand-ins.
      - name: offered_km
        description: The km of the retained tickets, or of the stand-ins.
      - name: fallback_usd
        description: The transacted prices of the tickets that were not retained. They count on a thin day.
      - name: fallback_km
        description: The km of the tickets in fallback_usd.
      - name: flight_date
        description: '{{ doc("flight_date") }}'
