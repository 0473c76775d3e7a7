models:
  - name: yield_cells
    description: >
      One row per regional series, flight date, leg count and cell, where each itinerary is in two cells: that of its
      route, carrier and currency, and that of its lead time. This is the analysis' only pass over single itineraries.
    config:
      materialized: incremental
      partition_by: flight_date
      access: public
      contract:
        enforced: true
      meta:
        redone_for: restated_days
        reads: {priced_itineraries: restated_days, stand_ins: restated_days}
        grain: [series, flight_date, flights, airports, carrier, currency, lead_days]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, flight_date, flights, airports, carrier, currency, lead_days]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: flights
        data_type: integer
        description: '{{ doc("flights") }}'
      - name: airports
        data_type: string
        description: The route as its airports in order, such as LHR-MAD-LHR. Null in a lead-time cell.
      - name: carrier
        data_type: string
        description: '{{ doc("analysis_carrier") }}'
      - name: currency
        data_type: string
        description: The currency of the offers behind the price, or of the sale where a thin day used that.
      - name: lead_days
        data_type: integer
        description: Days from issue or search to the first take-off. Null in a route cell.
      - name: itineraries
        data_type: bigint
        description: '{{ doc("analysis_itineraries") }}'
      - name: priced
        data_type: bigint
        description: '{{ doc("analysis_priced") }}'
      - name: priced_km
        data_type: double
        description: '{{ doc("analysis_priced_km") }}'
      - name: priced_usd
        data_type: double
        description: '{{ doc("analysis_priced_usd") }}'
      - name: priced_amount
        data_type: double
        description: The sum of their prices in that currency, at the rates of their issue dates. Route cells only.
      - name: sum_usd_usd
        data_type: double
        description: '{{ doc("analysis_sum_usd_usd") }}'
      - name: sum_usd_km
        data_type: double
        description: '{{ doc("analysis_sum_usd_km") }}'
      - name: sum_km_km
        data_type: double
        description: '{{ doc("analysis_sum_km_km") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'
      - name: paid_km
        data_type: double
        description: The km of the tickets that have a transacted price, whether or not they are priced.
      - name: paid_usd
        data_type: double
        description: The sum of those transacted prices.

unit_tests:
  - name: itineraries_are_summed_by_route_and_by_lead_time
    description: >
      Two tickets cost 100 EUR each, at 1.25 and 1.5 USD; a third has no price. The open-jaw ticket was not retained,
      so its price is in the currency that it was paid in. The stand-in has no carrier.
    model: yield_cells
    given:
      - input: ref('priced_itineraries')
        format: sql
        rows: |
          select
              'EUEUE' as series, date '2021-03-11' as flight_date, len(legs) as flights, 'BA' as carrier, 1000 as km,
              list_transform(legs, lambda leg: (leg[1]::bigint << 47) + (leg[2]::bigint << 32) + 32 * lead_days) as route,
              lead_days, date '2021-03-11' - lead_days as issue_date, price_usd, is_retained, 110 as transacted_usd,
              'EUR' as offered_currency, 'USD' as transacted_currency, 1 as usd_per_series_unit
          from (values
              ([[1, 2]], 10, 125, true), ([[1, 2]], 9, 150, true), ([[1, 2]], 9, null, true),
              ([[1, 2], [3, 1]], 10, 400, false)
          ) as tickets (legs, lead_days, price_usd, is_retained)
      - input: ref('stand_ins')
        format: sql
        rows: |
          select
              'EUEUE' as series, date '2021-03-12' as flight_date, 1 as flights, [(2::bigint << 47) + (1::bigint << 32)] as route,
              11 as lead_days, 1000 as km, 50 as price_usd, 'EUR' as currency, date '2021-03-01' as search_date,
              1 as usd_per_series_unit
      - input: ref('fx_rates')
        rows:
          - {date: 2021-03-01, currency: EUR, usd_per_unit: 1.25}
          - {date: 2021-03-02, currency: EUR, usd_per_unit: 1.5}
          - {date: 2021-03-01, currency: USD, usd_per_unit: 1}
      - input: ref('stg_airports')
        format: csv
        rows: |
          airport_id,airport_code,is_first_listing
          1,LHR,true
          2,MAD,true
          3,BCN,true
    expect:
      format: csv
      rows: |
        flights,airports,carrier,currency,lead_days,itineraries,priced,priced_km,priced_usd,priced_amount,paid_usd
        1,LHR-MAD,BA,EUR,,3,2,2000,275,200,330
        2,LHR-MAD/BCN-LHR,BA,USD,,1,1,1000,400,400,110
        1,MAD-LHR,,EUR,,1,1,1000,50,40,
        1,,,,9,2,1,1000,150,,220
        1,,,,10,1,1,1000,125,,110
        2,,,,10,1,1,1000,400,,110
        1,,,,11,1,1,1000,50,,
