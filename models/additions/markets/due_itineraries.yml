models:
  - name: due_itineraries
    description: >
      One row per ticket to price: its flight date is before the as-of date (§5.1), and it is eligible, or else sound
      and in a cabin that some market has (ours). Those others are kept apart from the eligible ones: they are
      averaged by cabin, and cross-referenced by cabin and set of regions, under a name of that form in place of a
      series.
    config:
      materialized: working
      meta:
        reads: {eligible_itineraries: touched_days, screened_tickets: touched_days}
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: is_eligible
        description: '{{ doc("is_eligible") }}'
      - name: series
        description: Its regional series, or for a ticket that is not eligible, its cabin and set of regions.
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: route
        description: '{{ doc("route") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: transacted_usd
        description: '{{ doc("transacted_usd") }}'
      - name: transacted_currency
        description: '{{ doc("transacted_currency") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'

unit_tests:
  - name: flown_tickets_are_priced_if_eligible_or_of_use_to_a_market
    description: >
      The as-of date is the 10th, and there is a market in business class. A route is the bookings without their
      classes, 33 - 1 and 95 - 31.
    model: due_itineraries
    given:
      - input: ref('eligible_itineraries')
        format: csv
        rows: |
          ticket_id,cabin,series,flight_date,bookings
          flown,economy,EUEUE,2021-03-09,"[33, 95]"
          flies_today,economy,EUEUE,2021-03-10,[33]
      - input: ref('screened_tickets')
        format: csv
        rows: |
          ticket_id,exclusion,is_sound,cabin,series,region_set,lead_days,filed_under,bookings
          flown,,true,economy,EUEUE,1,10,2021-03-09,"[33, 95]"
          business,not_economy,true,business,EUEUE,1,90,2021-03-09,[33]
          unsound,late,false,business,EUEUE,1,10,2021-03-09,[33]
          no_market,not_economy,true,first,EUEUE,1,10,2021-03-09,[33]
      - {input: ref('stg_build'), rows: [{as_of: 2021-03-10}]}
      - {input: ref('stg_markets'), rows: [{cabin: business}]}
      - {input: ref('coverage'), rows: [{min_lead_days: 0, max_lead_days: 400}]}
    expect:
      rows:
        - {ticket_id: flown, is_eligible: true, series: EUEUE, flight_date: 2021-03-09, route: "[32, 64]"}
        - {ticket_id: business, is_eligible: false, series: business 1, flight_date: 2021-03-09, route: "[32]"}
