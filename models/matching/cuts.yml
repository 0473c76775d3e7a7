models:
  - name: cuts
    description: >
      One row per package of each way to cut an itinerary into consecutive packages (§3.2): 32 cuts for six flights.
      Bit i of `cut` says that a package ends after flight i + 1, so cut 0 is the whole itinerary.
    columns:
      - name: flights
        description: '{{ doc("flights") }}'
      - name: cut
        description: '{{ doc("cut") }}'
      - name: first_flight
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        description: '{{ doc("last_flight") }}'
