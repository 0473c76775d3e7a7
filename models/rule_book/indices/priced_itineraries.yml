models:
  - name: priced_itineraries
    description: >
      One row per series and flown ticket in it, with the price that entered the index: the offered price if it was
      retained (§5.1), else on a thin day the transacted price (§4.6).
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'
      - name: verdict
        description: '{{ doc("verdict") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: model_usd
        description: '{{ doc("model_usd") }}'
      - name: is_retained
        description: '{{ doc("is_retained") }}'
      - name: usd_per_series_unit
        description: '{{ doc("usd_per_series_unit") }}'
      - name: price_usd
        description: '{{ doc("price_usd") }}'

unit_tests:
  - name: only_a_thin_day_falls_back_on_transacted_prices
    description: >
      A retained ticket enters at its offered 100 on any day. Another enters at its transacted 70, if the day is thin.
    model: priced_itineraries
    given:
      - input: ref('series_itineraries')
        format: csv
        rows: |
          ticket_id,series,flight_date,is_retained,offered_usd,transacted_usd
          retained,EUEUE,2021-03-01,true,100,90
          discarded,EUEUE,2021-03-01,false,100,70
          thin_retained,EUEUE,2021-03-02,true,100,90
          thin_discarded,EUEUE,2021-03-02,false,100,70
          thin_no_price,EUEUE,2021-03-02,false,100,
      - input: ref('series_days')
        rows:
          - {series: EUEUE, flight_date: 2021-03-01, is_thin: false}
          - {series: EUEUE, flight_date: 2021-03-02, is_thin: true}
    expect:
      format: csv
      rows: |
        ticket_id,price_usd
        retained,100
        discarded,
        thin_retained,100
        thin_discarded,70
        thin_no_price,
