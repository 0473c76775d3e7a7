models:
  - name: stand_ins
    description: >
      One row per search date and route that stands in for tickets, on a flight date when its series has no ticket
      (§3.0, §6.2.3; the method is ours). It was offered whole, passes eligibility, and takes its lowest median.
    config:
      materialized: incremental
      partition_by: flight_date
      meta:
        redone_for: touched_days
        reads: {series_itineraries: touched_days}
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: search_date
        description: '{{ doc("search_date") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'
      - name: usd_per_series_unit
        description: '{{ doc("usd_per_series_unit") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: whole_offers_stand_in_where_a_series_has_no_ticket
    description: >
      101 and 102 stand in. 201 is outside the window, 202 flies on a day with European tickets, and 203 on the as-of
      date.
    model: stand_ins
    given:
      - input: ref('series_offers')
        format: csv
        rows: |
          price,series,flight_date,is_in_window
          101,EUEUE,2021-03-08,true
          102,ASEUE,2021-03-15,true
          201,EUEUE,2021-03-08,false
          202,EUEUE,2021-03-15,true
          203,EUEUE,2021-03-22,true
      - {input: ref('series_itineraries'), rows: [{flight_date: 2021-03-15, series: EUEUE}]}
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-22}]}
    expect:
      rows: [{price_usd: 101}, {price_usd: 102}]
