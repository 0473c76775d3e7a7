models:
  - name: market_tickets
    description: >
      One row per market and flown ticket in it (ours): the ticket is sound, its trip points join the market's sides,
      and it has the market's cabin, carrier and lead time.
    config:
      materialized: incremental
      partition_by: flight_date
      access: public
      contract:
        enforced: true
      meta:
        redone_for: touched_days
        grain: [series, ticket_id, issue_date]
        saved_by: flight_date
    data_tests:
      - one_row_per:
          arguments:
            columns: [series, ticket_id, issue_date]
          config:
            tags: [full_history]
    columns:
      - name: series
        data_type: string
        description: '{{ doc("series") }}'
      - name: ticket_id
        data_type: string
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        data_type: date
        description: '{{ doc("issue_date") }}'
      - name: flight_date
        data_type: date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: a_ticket_needs_the_markets_sides_cabin_carrier_and_lead_time
    description: The market is London to Munich, in economy with BA, 3 to 30 days ahead.
    model: market_tickets
    given:
      - input: ref('due_itineraries')
        format: sql
        rows: |
          {% raw %}
          select *, 1 as flights, date '2021-03-01' as issue_date, date '2021-03-08' as flight_date
          from (values
              ('member', 'economy', 'BA', 30, {{ paper_route('MUC-LHR 2021-03-08 08:00') }}),
              ('cabin', 'first', 'BA', 30, {{ paper_route('MUC-LHR 2021-03-08 08:00') }}),
              ('carrier', 'economy', 'LH', 30, {{ paper_route('MUC-LHR 2021-03-08 08:00') }}),
              ('lead_time', 'economy', 'BA', 31, {{ paper_route('MUC-LHR 2021-03-08 08:00') }}),
              ('sides', 'economy', 'BA', 30, {{ paper_route('IST-LHR 2021-03-08 08:00') }})
          ) as tickets (ticket_id, cabin, carrier, lead_days, route)
          {% endraw %}
      - input: ref('stg_markets')
        rows: [{series: MINE, cabin: economy, carriers: BA}]
      - input: ref('series_windows')
        rows: [{series: MINE, weekday: 1, min_lead_days: 3, max_lead_days: 30}]
      - input: ref('market_places')
        rows:
          - {series: MINE, airport_id: 1, is_on_a: true, is_on_b: false, may_start: true}
          - {series: MINE, airport_id: 2, is_on_a: false, is_on_b: true, may_start: true}
      - {input: ref('stg_airports'), format: sql, fixture: paper_airports}
      - {input: ref('spans'), format: csv, fixture: spans_to_3_flights}
    expect:
      rows: [{series: MINE, ticket_id: member}]
