models:
  - name: series_sales
    description: >
      One row per row of sold_routes and market whose sides and carriers it has, with its revenue in the market's
      currency (ours). A market's cabin and lead times play no part, since sales state neither.
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: month
        description: '{{ doc("sale_month") }}'
      - name: carrier
        description: '{{ doc("sale_carrier") }}'
      - name: origin
        description: '{{ doc("sale_place") }}'
      - name: destination
        description: '{{ doc("sale_place") }}'
      - name: domestic_in
        description: '{{ doc("domestic_in") }}'
      - name: currency
        description: The currency in which they paid.
      - name: passengers
        description: '{{ doc("sale_passengers") }}'
      - name: km
        description: '{{ doc("sale_km") }}'
      - name: revenue
        description: >
          What they paid together, in the market's currency, at the month's mean rates. Null if a rate is missing.
      - name: rate_age_days
        description: '{{ doc("sale_rate_age_days") }}'

unit_tests:
  - name: a_market_takes_sales_by_its_sides_direction_and_carriers
    description: >
      OUT has one direction and one carrier. A trip within one side, or to a place on neither, is in no market.
    model: series_sales
    given:
      - input: ref('sold_routes')
        format: csv
        rows: |
          month,carrier,origin,destination,currency,revenue
          2024-01-01,G3,AAA,BBB,BRL,1
          2024-01-01,AD,AAA,BBB,BRL,2
          2024-01-01,G3,BBB,AAA,BRL,3
          2024-01-01,G3,BBB,BBB,BRL,4
          2024-01-01,G3,AAA,CCC,BRL,5
      - input: ref('sale_sides')
        format: csv
        rows: |
          series,month,place,is_on_a,is_on_b,may_start
          M,2024-01-01,AAA,true,false,true
          M,2024-01-01,BBB,false,true,true
          OUT,2024-01-01,AAA,true,false,true
          OUT,2024-01-01,BBB,false,true,false
      - input: ref('stg_markets')
        rows: [{series: M, carriers: '', currency: BRL}, {series: OUT, carriers: G3 JJ, currency: BRL}]
      - input: ref('fx_rates')
        rows: []
      - input: ref('stg_build')
        rows: []
    expect:
      format: csv
      rows: |
        series,revenue
        M,1
        M,2
        M,3
        OUT,1

  - name: another_currency_is_converted_at_the_months_mean_rate
    description: >
      The real is worth 0.5 dollars on average, and the euro 2. The as-of date and later days are no part of the mean.
      The peso has no rate, so it has no revenue, and the age is that of the euro's.
    model: series_sales
    given:
      - input: ref('sold_routes')
        format: csv
        rows: |
          month,origin,destination,currency,revenue
          2024-01-01,AAA,BBB,BRL,100
          2024-01-01,AAA,BBB,COP,100
      - input: ref('sale_sides')
        format: csv
        rows: |
          series,month,place,is_on_a,is_on_b,may_start
          M,2024-01-01,AAA,true,false,true
          M,2024-01-01,BBB,false,true,true
      - input: ref('stg_markets')
        rows: [{series: M, carriers: '', currency: EUR}]
      - input: ref('fx_rates')
        format: csv
        rows: |
          date,rate_date,currency,usd_per_unit
          2023-12-31,2023-12-31,BRL,9
          2024-01-01,2023-12-29,BRL,0.25
          2024-01-02,2024-01-02,BRL,0.75
          2024-01-03,2024-01-03,BRL,9
          2024-01-01,2024-01-01,EUR,2
      - input: ref('stg_build')
        rows: [{as_of: 2024-01-03}]
    expect:
      format: csv
      rows: |
        currency,revenue,rate_age_days
        BRL,25,3
        COP,,0
