models:
  - name: series_offers
    description: >
      One row per offered trip and series whose places, cabin and carriers it has, with its price in the series'
      currency, and whether its lead time is in the series' window (§3.0; markets are ours).
    config:
      materialized: working
    columns:
      - name: series
        description: '{{ doc("series") }}'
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
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: is_in_window
        description: True if its lead time is in the series' window.
      - name: price
        description: The route's lowest median, in the series' currency. Null if that currency has no rate.
      - name: usd_per_series_unit
        description: '{{ doc("usd_per_series_unit") }}'
      - name: currency
        description: '{{ doc("currency") }}'

unit_tests:
  - name: a_trip_is_in_every_series_whose_sides_it_joins
    description: >
      Airport 1 is on side A of the market, and 2 and 3 on side B. Direction counts only in the markets FROM1 and FROM2,
      whose trips must start at that airport. A trip within one side, or with a point on neither, is in the regional
      series only. 100 USD is 80 EUR. The two windows start 3 days ahead.
    model: series_offers
    given:
      - input: ref('offered_trips')
        rows:
          - &trip {km: 1, trip_point_ids: "[2, 1, 2]", search_date: 2021-03-01, cabin: economy, carriers: "",
                   region_set: 1, flight_date: 2021-03-08, departure_date_local: 2021-03-08, lead_days: 7,
                   median_usd: 100}
          - {<<: *trip, km: 2, trip_point_ids: "[2, 3]"}
          - {<<: *trip, km: 3, trip_point_ids: "[1, 2, 4]"}
          - {<<: *trip, km: 4, lead_days: 2}
          - {<<: *trip, km: 5, cabin: business}
      - input: ref('market_places')
        format: csv
        rows: |
          series,airport_id,is_on_a,is_on_b,may_start
          MINE,1,true,false,true
          MINE,2,false,true,true
          MINE,3,false,true,true
          FROM1,1,true,false,true
          FROM1,2,false,true,false
          FROM2,2,true,false,true
          FROM2,1,false,true,false
      - input: ref('stg_markets')
        rows:
          - &market {series: MINE, cabin: economy, carriers: "", currency: EUR}
          - {<<: *market, series: FROM1}
          - {<<: *market, series: FROM2}
      - input: ref('series_windows')
        format: csv
        rows: |
          series,region_set,weekday,min_lead_days,max_lead_days
          EUEUE,1,1,3,30
          MINE,,1,3,30
      - input: ref('fx_rates')
        rows: [{date: 2021-03-01, currency: EUR, usd_per_unit: 1.25}, {date: 2021-03-01, currency: USD, usd_per_unit: 1}]
    expect:
      format: csv
      rows: |
        km,series,is_in_window,price
        1,EUEUE,true,100
        1,MINE,true,80
        1,FROM2,false,80
        2,EUEUE,true,100
        3,EUEUE,true,100
        4,EUEUE,false,100
        4,MINE,false,80
        4,FROM2,false,80
