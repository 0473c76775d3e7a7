models:
  - name: sold_routes
    description: >
      One row per month of sale, carrier, route and currency, as the input gives them (ours): the passengers and what
      they paid, with the airports that the codes stand for, and the first reason why no market can count them.
    columns:
      - name: month
        description: '{{ doc("sale_month") }}'
      - name: carrier
        description: '{{ doc("sale_carrier") }}'
      - name: origin
        description: '{{ doc("sale_place") }}'
      - name: destination
        description: '{{ doc("sale_place") }}'
      - name: origin_id
        description: The origin's airport_id. Null if it is not listed on the month's first day.
      - name: destination_id
        description: The same for the destination.
      - name: domestic_in
        description: '{{ doc("domestic_in") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: sale_rows
        description: '{{ doc("sale_rows") }}'
      - name: passengers
        description: '{{ doc("sale_passengers") }}'
      - name: revenue
        description: What they paid together, in that currency.
      - name: km
        description: '{{ doc("sale_km") }}'
      - name: exclusion
        description: >
          `no_price`, `not_yet_sold` or `unknown_airport`, as in sale_counts. Null if a market can count them.

unit_tests:
  - name: sales_add_up_under_the_codes_that_the_seeds_give
    description: SWAA is an earlier site of AAA. The carrier XXX is in no seed, and is kept.
    model: sold_routes
    given:
      - input: ref('stg_sales')
        format: csv
        rows: |
          currency,month,carrier,origin,destination,price,passengers
          BRL,2024-01-01,GLO,SBAA,BBB,100,2
          BRL,2024-01-01,GLO,SBAA,BBB,100,2
          BRL,2024-01-01,GLO,SBAA,BBB,50,1
          BRL,2024-01-01,XXX,SWAA,BBB,70,1
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_id,airport_code,latitude,longitude,is_first_listing
          1,AAA,0,0,true
          2,BBB,0,0,true
      - input: ref('stg_build')
        rows: [{as_of: 2024-03-01}]
      - input: ref('icao_carriers')
        rows: [{icao_code: GLO, carrier_code: G3}]
      - input: ref('icao_airports')
        format: csv
        rows: |
          icao_code,airport_code,is_main
          SBAA,AAA,true
          SWAA,AAA,false
    expect:
      format: csv
      rows: |
        carrier,origin,origin_id,destination_id,sale_rows,passengers,revenue,exclusion
        G3,AAA,1,2,3,5,450,
        XXX,SWAA,1,2,1,1,70,

  - name: a_sale_needs_a_price_a_begun_month_and_a_country_for_each_end
    description: An unlisted airfield in a known country counts, with no distance.
    model: sold_routes
    given:
      - input: ref('stg_sales')
        format: csv
        rows: |
          currency,month,carrier,origin,destination,price,passengers,domestic_in
          BRL,2024-01-01,A,AAA,BBB,,1,
          BRL,2024-01-01,B,AAA,BBB,1000000000000,1000000,
          BRL,2024-03-01,C,AAA,BBB,100,1,
          BRL,2024-01-01,D,AAA,ZZZZ,100,1,
          BRL,2024-01-01,E,AAA,ZZZZ,100,1,BR
          ,2024-01-01,F,AAA,BBB,100,1,
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_id,airport_code,latitude,longitude,is_first_listing
          1,AAA,0,0,true
          2,BBB,0,0,true
      - input: ref('stg_build')
        rows: [{as_of: 2024-03-01}]
      - input: ref('icao_carriers')
        rows: [{icao_code: GLO, carrier_code: G3}]
      - input: ref('icao_airports')
        format: csv
        rows: |
          icao_code,airport_code,is_main
          SBAA,AAA,true
          SWAA,AAA,false
    expect:
      format: csv
      rows: |
        carrier,exclusion,km
        A,no_price,0
        B,no_price,0
        C,not_yet_sold,0
        D,unknown_airport,
        E,,
        F,no_price,0
