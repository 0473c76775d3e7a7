models:
  - name: spans
    description: >
      One row per run of consecutive flights in an itinerary of each length: the packages that it may be cut into
      (§3.2).
    config:
      tags: [seeds_only]
    columns:
      - name: flights
        description: '{{ doc("flights") }}'
      - name: first_flight
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        description: '{{ doc("last_flight") }}'
