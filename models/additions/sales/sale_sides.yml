models:
  - name: sale_sides
    description: >
      One row per market, month, and place of that month's sales that is on one of its sides (ours). An airfield that
      the seed lacks is in the country in which its sale is domestic.
    config:
      materialized: view
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: month
        description: '{{ doc("sale_month") }}'
      - name: place
        description: '{{ doc("sale_place") }}'
      - name: domestic_in
        description: '{{ doc("domestic_in") }}'
      - name: is_on_a
        description: True if side_a takes it in.
      - name: is_on_b
        description: True if side_b takes it in.
      - name: may_start
        description: True if a trip of the market may start there.

unit_tests:
  - name: an_unlisted_airfield_is_on_the_sides_that_name_its_country
    description: It is in Brazil, and so in Latin America and anywhere, but not in Chile.
    model: sale_sides
    given:
      - input: ref('sold_routes')
        format: csv
        rows: |
          month,origin,origin_id,destination,destination_id,domestic_in
          2024-01-01,MCZ,1,ZZZZ,,BR
      - input: ref('country_regions')
        rows: [{country_code: BR, region: LA}]
      - input: ref('market_places')
        rows: [{series: OUT, airport_id: 1, is_on_a: true, is_on_b: true, may_start: true}]
      - input: ref('stg_markets')
        format: csv
        rows: |
          series,side_a,side_b,one_direction
          OUT,MCZ,BR,true
          WIDE,REGION:LA,*,false
          CHILE,CL,CL,false
    expect:
      format: csv
      rows: |
        series,place,is_on_a,is_on_b,may_start
        OUT,MCZ,true,true,true
        OUT,ZZZZ,false,true,false
        WIDE,ZZZZ,true,true,true
