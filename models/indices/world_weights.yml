models:
  - name: world_weights
    description: >
      One row per regional series and flight date with any itinerary: how much each of its km counts in World (§5.4).
      Tickets count in full. Stand-ins count routes, not passengers, so they are scaled to the series' mean daily km
      on those of the previous 27 days that had tickets (ours).
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: world_weight
        description: >
          What the series' USD and km are multiplied by in World: 1, except on a day of stand-ins.
