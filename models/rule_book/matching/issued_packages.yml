models:
  - name: issued_packages
    description: >
      One row per run of consecutive flights of each due itinerary: a package that it may be cut into (§3.2). It can
      take the medians of its issue date and cabin, in the era of its flight date. A flight with no time matches
      nothing (ours).
    config:
      materialized: working
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: is_eligible
        description: '{{ doc("is_eligible") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: first_flight
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        description: '{{ doc("last_flight") }}'
      - name: selection
        description: '{{ doc("selection") }}'
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'

unit_tests:
  - name: every_run_of_consecutive_flights_is_a_package
    description: Three flights give 3 + 2 + 1 packages. Flights 1 and 3 together are none, nor is a flight with no time.
    model: issued_packages
    given:
      - input: ref('due_itineraries')
        rows:
          - &ticket {issue_date: 2021-03-01, flight_date: 2021-03-10, cabin: economy, flights: 3,
                     route: "[32, 64, 96]", bookings: "[33, 66, 99]"}
          - {<<: *ticket, flights: 1, route: "[4611686018427387904]"}
      - input: ref('selections')
        rows: [{search_date: 2021-03-01, selection: economy, era_start: 1900-01-01, era_end: 9999-12-31}]
      - {input: ref('spans'), format: csv, fixture: spans_to_3_flights}
    expect:
      format: csv
      rows: |
        first_flight,last_flight,route,bookings
        1,1,[32],[33]
        2,2,[64],[66]
        3,3,[96],[99]
        1,2,"[32, 64]","[33, 66]"
        2,3,"[64, 96]","[66, 99]"
        1,3,"[32, 64, 96]","[33, 66, 99]"
