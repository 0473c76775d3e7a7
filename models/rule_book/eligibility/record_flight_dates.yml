models:
  - name: record_flight_dates
    description: >
      One row per first flight of any record, with its flight date: the UTC date of take-off (§5.1).
    columns:
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'

unit_tests:
  - name: the_flight_date_is_the_utc_date_of_take_off
    description: >
      19:00 in New York is 00:00Z of the next day in winter, and 23:00Z of the same day in summer. 06:59 in Bangkok is
      23:59Z of the day before. Chisinau skipped 02:30 on 28 March 2021 and repeated it on 31 October: either could be
      23:30Z or 00:30Z, and the later instant counts.
    model: record_flight_dates
    given:
      - input: ref('ticket_records')
        format: sql
        rows: |
          {% raw %}{{ paper_records(
              ['JFK-LHR 2021-03-10 19:00'],
              ['JFK-LHR 2021-03-20 19:00'],
              ['BKK-LHR 2021-03-05 06:59'],
              ['KIV-LHR 2021-03-28 02:30'],
              ['KIV-LHR 2021-10-31 02:30'],
          ) }}{% endraw %}
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
    expect:
      format: csv
      rows: |
        departure_date_local,flight_date
        2021-03-10,2021-03-11
        2021-03-20,2021-03-20
        2021-03-05,2021-03-04
        2021-03-28,2021-03-28
        2021-10-31,2021-10-31

  - name: a_flight_with_no_time_flies_on_its_local_date
    description: Midnight in Bangkok would be the day before in UTC.
    model: record_flight_dates
    given:
      - input: ref('ticket_records')
        format: sql
        rows: "{% raw %}{{ paper_records(['BKK-LHR 2021-03-05']) }}{% endraw %}"
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
    expect:
      rows: [{flight_date: 2021-03-05}]
