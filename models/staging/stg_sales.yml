models:
  - name: stg_sales
    description: One row per row of sales in a delivery that counts (ours). Rows add up, identical ones too.
    columns:
      - name: month
        description: '{{ doc("sale_month") }}'
      - name: origin
        description: The IATA or ICAO code of the trip's start.
      - name: destination
        description: That of its end.
      - name: carrier
        description: The airline's IATA or ICAO code. Blank if none was given.
      - name: price
        description: What one passenger paid.
      - name: currency
        description: '{{ doc("currency") }}'
      - name: passengers
        description: '{{ doc("sale_passengers") }}'
      - name: domestic_in
        description: '{{ doc("domestic_in") }}'

unit_tests:
  - name: any_date_stands_for_its_month_and_withdrawn_sales_do_not_count
    description: The two identical rows both stay.
    model: stg_sales
    given:
      - input: source('workspace', 'sales')
        format: csv
        rows: |
          delivery_id,month,passengers
          kept,2024-02-29,1
          kept,2024-02-29,1
          withdrawn,2024-03-01,5
      - input: ref('stg_deliveries')
        rows: [{delivery_id: kept, is_active: true}, {delivery_id: withdrawn, is_active: false}]
    expect:
      format: csv
      rows: |
        month,passengers
        2024-02-01,1
        2024-02-01,1
