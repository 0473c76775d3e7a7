models:
  - name: offered_trips
    description: >
      One row per search date, selection and route that was offered whole: its lowest median, its flight date, its
      length and its trip points, found as for a ticket (§3.0, §6.2.3; the method is ours).
    config:
      materialized: working
      meta:
        reads: {cheapest_medians: flights_for_trips}
    columns:
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: carriers
        description: '{{ doc("carriers") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: trip_point_ids
        description: '{{ doc("trip_point_ids") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: departure_date_local
        description: '{{ doc("departure_date_local") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: median_usd
        description: The median of the USD prices offered (§3.2).
      - name: currency
        description: '{{ doc("currency") }}'

unit_tests:
  - name: a_whole_offer_is_measured_like_a_ticket
    description: >
      One degree is 100 km. 101 is 5,600 + 4,000 km to Bangkok, and Dubai is only a connection. 102 has no times, and
      turns round in Istanbul the next day; its farthest stop, Dubai, is no trip point. 103 is a day return to Munich.
      201 was only part of an offer.
    model: offered_trips
    overrides: {vars: {earth_radius_km: 5729.5779513082325}}
    given:
      - input: ref('cheapest_medians')
        format: sql
        rows: |
          {% raw %}
          select
              *, date '2021-03-01' as search_date, 'economy' as selection, date '1900-01-01' as era_start,
              'USD' as currency, route[1] as first_flight_key
          from (values
              (101, true, {{ paper_route('LHR-DXB 2021-03-15 08:00', 'DXB-BKK 2021-03-15 22:00') }}),
              (102, true, {{ paper_route('LHR-DXB 2021-03-08', 'DXB-IST 2021-03-08 back', 'IST-LHR 2021-03-09') }}),
              (103, true, {{ paper_route('LHR-MUC 2021-03-08 08:00', 'MUC-LHR 2021-03-08 18:00') }}),
              (201, false, {{ paper_route('LHR-MUC 2021-03-08 09:00') }})
          ) as medians (median_usd, is_offered_whole, route)
          {% endraw %}
      - input: ref('selections')
        rows: [{search_date: 2021-03-01, selection: economy, era_start: 1900-01-01, era_end: 9999-12-31}]
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
      - {input: ref('spans'), format: csv, fixture: spans_to_3_flights}
    expect:
      format: csv
      rows: |
        median_usd,flight_date,flights,km,lead_days,trip_point_ids,region_set
        101,2021-03-15,2,9600,14,"[1, 8]",5
        102,2021-03-08,3,11200,7,"[1, 4, 1]",1
        103,2021-03-08,2,1600,7,"[1, 2, 1]",1
