models:
  - name: cuts
    description: >
      One row per package of each way to cut an itinerary into consecutive packages (§3.2): 32 cuts for six flights.
      Bit i of `cut` says that a package ends after flight i + 1, so cut 0 is the whole itinerary.
    config:
      tags: [seeds_only]
    columns:
      - name: flights
        description: '{{ doc("flights") }}'
      - name: cut
        description: '{{ doc("cut") }}'
      - name: first_flight
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        description: '{{ doc("last_flight") }}'

unit_tests:
  - name: three_flights_can_be_cut_in_four_ways
    description: They are 123, 1|23, 12|3 and 1|2|3.
    model: cuts
    overrides: {vars: {max_flights: 3}}
    given: []
    expect: {format: csv, fixture: cuts_to_3_flights}
