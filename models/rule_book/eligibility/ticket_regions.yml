models:
  - name: ticket_regions
    description: >
      One row per ticketed route that crosses a region's border on two or more flights, with the regions of its trip
      points (§3.1, §5.1). For any other route, the trip points' regions are simply those of its airports.
    config:
      materialized: working_view
    columns:
      - name: route
        description: '{{ doc("route") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'

unit_tests:
  - name: a_connection_is_no_trip_point
    description: >
      London to Dubai is 5,600 km, or 30 minutes + 7 hours. Leaving at 08:00Z it lands at 19:30 in Dubai, so 19:29 the
      next day is under 24 hours. A break in Munich adds no region. All three trips are Europe + Asia, 1 + 4.
    model: ticket_regions
    overrides: &paper_earth {vars: {earth_radius_km: 5729.5779513082325}}
    given:
      - input: ref('dated_records')
        format: sql
        rows: |
          {% raw %}{{ paper_records(
              ['LHR-DXB 2021-03-01 08:00', 'DXB-BKK 2021-03-02 19:29'],
              ['LHR-MUC 2021-03-01 08:00', 'MUC-BKK 2021-03-03 12:00'],
              ['LHR-DXB 2021-03-01 08:00', 'DXB-BKK 2021-03-01 22:00', 'BKK-LHR 2021-03-09 12:00'],
          ) }}{% endraw %}
      - &airports {input: ref('stg_airports'), format: sql, fixture: paper_airports}
      - &spans {input: ref('spans'), format: csv, fixture: spans_to_3_flights}
    expect:
      rows: [{region_set: 5}, {region_set: 5}, {region_set: 5}]

  - name: a_long_stay_or_a_change_of_airport_is_a_break
    description: >
      19:31 in Dubai is over 24 hours after landing, and a change of airport is a break however quick: Europe + Middle
      East + Asia, 1 + 2 + 4. Both sides of a break count, so landing in Dubai and leaving from New York adds 8 too.
    model: ticket_regions
    overrides: *paper_earth
    given:
      - input: ref('dated_records')
        format: sql
        rows: |
          {% raw %}{{ paper_records(
              ['LHR-DXB 2021-03-01 08:00', 'DXB-BKK 2021-03-02 19:31'],
              ['LHR-DXB 2021-03-01 08:00', 'DWC-BKK 2021-03-01 23:00'],
              ['LHR-DXB 2021-03-01 08:00', 'JFK-BKK 2021-03-01 23:00'],
          ) }}{% endraw %}
      - *airports
      - *spans
    expect:
      rows: [{region_set: 7}, {region_set: 7}, {region_set: 15}]

  - name: a_stay_is_measured_in_elapsed_hours
    description: >
      New York to Munich is 6,400 km, or 8 hours 30. Leaving at 23:30Z, it lands at 08:00Z on 27 March, 09:00 in Munich.
      The clocks go forward that night, so 10:00 the next day is exactly 24 hours later, which is no break: North
      America + Asia, 8 + 4. The flight a minute later, to Dubai, makes Europe a trip point: 8 + 1 + 2.
    model: ticket_regions
    overrides: *paper_earth
    given:
      - input: ref('dated_records')
        format: sql
        rows: |
          {% raw %}{{ paper_records(
              ['JFK-MUC 2021-03-26 19:30', 'MUC-BKK 2021-03-28 10:00'],
              ['JFK-MUC 2021-03-26 19:30', 'MUC-DXB 2021-03-28 10:01'],
          ) }}{% endraw %}
      - *airports
      - *spans
    expect:
      rows: [{region_set: 12}, {region_set: 11}]

  - name: a_day_return_counts_its_farthest_stop
    description: >
      Out to New York, 5,600 km, and straight back is Europe + North America, 1 + 8. Out to Dubai, 5,600 km, and on to
      Istanbul, 2,400 km from home, ends under half way: 1 + 2. Out to Delhi, 4,000 km, and on to Istanbul does not, and
      stays 1. Nor is a trip through Bangkok with a break in Munich a day return: 1.
    model: ticket_regions
    overrides: *paper_earth
    given:
      - input: ref('dated_records')
        format: sql
        rows: |
          {% raw %}{{ paper_records(
              ['LHR-JFK 2021-03-01 08:00', 'JFK-LHR 2021-03-01 20:00'],
              ['LHR-DXB 2021-03-01 08:00', 'DXB-IST 2021-03-01 22:00'],
              ['LHR-DEL 2021-03-01 08:00', 'DEL-IST 2021-03-01 22:00'],
              ['LHR-BKK 2021-03-01 08:00', 'BKK-MUC 2021-03-02 08:00', 'MUC-LHR 2021-03-09 08:00'],
          ) }}{% endraw %}
      - *airports
      - *spans
    expect:
      rows: [{region_set: 9}, {region_set: 3}, {region_set: 1}, {region_set: 1}]
