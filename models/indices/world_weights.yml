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

unit_tests:
  - name: stand_ins_are_scaled_to_the_usual_km_of_tickets
    description: >
      The 1st and 2nd have 1,000 + 3,000 and 8,000 km of tickets. The 28th sees both: 6,000 / 500 km of stand-ins = 12.
      The 29th sees only the 2nd: 8,000 / 500 = 16. The 30th sees no tickets, and is not scaled; nor is a series that
      never had any.
    model: world_weights
    given:
      - input: ref('leg_count_totals')
        format: csv
        rows: |
          series,flight_date,eligible,total_km
          EUEUE,2021-03-01,1,1000
          EUEUE,2021-03-01,2,3000
          EUEUE,2021-03-02,5,8000
          EUEUE,2021-03-28,0,500
          EUEUE,2021-03-29,0,500
          EUEUE,2021-03-30,0,500
          NANAE,2021-03-28,0,500
    expect:
      format: csv
      rows: |
        series,flight_date,world_weight
        EUEUE,2021-03-01,1
        EUEUE,2021-03-02,1
        EUEUE,2021-03-28,12
        EUEUE,2021-03-29,16
        EUEUE,2021-03-30,1
        NANAE,2021-03-28,1
