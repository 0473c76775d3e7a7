models:
  - name: stand_ins
    description: >
      One row per search date and route that stands in for tickets, on a flight date when its series has no ticket
      (§3.0, §6.2.3; the method is ours). It was offered whole, passes eligibility, and takes its lowest median.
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
      One degree is 100 km. The routes at 101 and 102 are one flight searched on two days, and 103 is 5,600 + 4,000 km
      to Asia by way of Dubai. The others stay out: 201 was only part of an offer, 202 is searched 2 days ahead, 203
      ends in the Middle East, 204 flies on a day with European tickets, and 205 on the as-of date.
    model: stand_ins
    overrides:
      macros: {is_incremental: false}
      vars: {earth_radius_km: 5729.5779513082325}
    given:
      - input: ref('cheapest_medians')
        format: sql
        rows: |
          {% raw %}
          select *, date '1900-01-01' as era_start, 'USD' as currency
          from (values
              (101, date '2021-03-01', true, {{ paper_route('LHR-MUC 2021-03-08 08:00') }}),
              (102, date '2021-03-05', true, {{ paper_route('LHR-MUC 2021-03-08 08:00') }}),
              (103, date '2021-03-01', true, {{ paper_route('LHR-DXB 2021-03-15 08:00', 'DXB-BKK 2021-03-15 22:00') }}),
              (201, date '2021-03-01', false, {{ paper_route('LHR-MUC 2021-03-08 09:00') }}),
              (202, date '2021-03-06', true, {{ paper_route('LHR-MUC 2021-03-08 08:00') }}),
              (203, date '2021-03-01', true, {{ paper_route('LHR-DXB 2021-03-08 08:00') }}),
              (204, date '2021-03-01', true, {{ paper_route('LHR-MUC 2021-03-15 08:00') }}),
              (205, date '2021-03-01', true, {{ paper_route('LHR-MUC 2021-03-22 08:00') }})
          ) as medians (median_usd, search_date, is_offered_whole, route)
          {% endraw %}
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-22}]}
      - input: ref('series_windows')
        format: csv
        rows: |
          series,region_set,weekday,min_lead_days,max_lead_days
          EUEUE,1,1,3,30
          ASEUE,5,1,3,30
      - input: ref('selections')
        format: csv
        rows: |
          search_date,era_start,era_end
          2021-03-01,1900-01-01,9999-12-31
          2021-03-05,1900-01-01,9999-12-31
          2021-03-06,1900-01-01,9999-12-31
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
      - {input: ref('spans'), format: csv, fixture: spans_to_3_flights}
    expect:
      format: csv
      rows: |
        price_usd,series,flight_date,flights,km,lead_days
        101,EUEUE,2021-03-08,1,800,7
        102,EUEUE,2021-03-08,1,800,3
        103,ASEUE,2021-03-15,2,9600,14
