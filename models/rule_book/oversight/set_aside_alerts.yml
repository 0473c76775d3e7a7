models:
  - name: set_aside_alerts
    description: >
      One row per thing that gives no value while the rest is built (ours): a stray flight date, prices dated long after
      both the as-of date and all other prices, and a market in a currency that has no rate.
    columns:
      - name: monitor
        description: '{{ doc("monitor") }}'
      - name: alert_date
        description: '{{ doc("alert_date") }}'
      - name: series
        description: '{{ doc("series") }}'
      - name: subject
        description: '{{ doc("subject") }}'
      - name: observed
        description: How many itineraries are set aside. It is 0 for a market.

unit_tests:
  - name: what_is_set_aside_is_named
    description: The offers run on past the as-of date, as in a replay, which is no fault. The tickets of 2091 are one.
    model: set_aside_alerts
    given:
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-10}]}
      - {input: ref('fx_rates'), rows: [{currency: USD}, {currency: EUR}]}
      - {input: ref('stg_markets'), rows: [{series: SAUDI, currency: SAR}, {series: SPAIN, currency: EUR}]}
      - input: ref('stray_days')
        rows:
          - {series: EUEUE, flight_date: 2012-03-10, itineraries: 1}
          - {series: NANAE, flight_date: 2012-03-10, itineraries: 0}
      - input: ref('price_counts')
        format: csv
        rows: |
          kind,price_date,itineraries
          offers,2021-05-01,9
          offers,2021-07-01,9
          tickets,2021-03-01,9
          tickets,2091-03-01,2
          tickets,2091-03-02,3
    expect:
      format: csv
      rows: |
        monitor,alert_date,series,subject,observed
        stray_flights,2012-03-10,EUEUE,,1
        future_prices,2091-03-01,,tickets,2
        future_prices,2091-03-02,,tickets,3
        market_rate,,SAUDI,SAR,0
