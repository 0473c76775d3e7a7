models:
  - name: series_itineraries
    description: >
      One row per series and flown ticket in it. Each ticket was priced once: a market only selects it, and converts
      its prices to the market's currency at the issue date (ours). The amounts keep their names.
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

unit_tests:
  - name: a_market_selects_priced_tickets_and_converts_them_at_their_issue_dates
    description: 100 USD is 80 EUR on the 1st, and 50 on the 2nd. A ticket that is only sound is in no regional series.
    model: series_itineraries
    given:
      - input: ref('cross_referenced_itineraries')
        format: csv
        rows: |
          ticket_id,issue_date,flight_date,is_eligible,series,offered_usd
          eligible,2021-03-01,2021-03-10,true,EUEUE,100
          sound,2021-03-02,2021-03-10,false,economy 1,100
      - input: ref('market_tickets')
        format: csv
        rows: |
          series,ticket_id,issue_date,flight_date
          MINE,eligible,2021-03-01,2021-03-10
          MINE,sound,2021-03-02,2021-03-10
      - {input: ref('stg_markets'), rows: [{series: MINE, currency: EUR}]}
      - input: ref('fx_rates')
        rows: [{date: 2021-03-01, currency: EUR, usd_per_unit: 1.25}, {date: 2021-03-02, currency: EUR, usd_per_unit: 2}]
    expect:
      format: csv
      rows: |
        series,ticket_id,offered_usd
        EUEUE,eligible,100
        MINE,eligible,80
        MINE,sound,50
