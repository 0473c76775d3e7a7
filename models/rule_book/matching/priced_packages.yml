models:
  - name: priced_packages
    description: >
      One row per issued package whose route was offered on its issue date, priced by the first tier that can (§3.2).
      The average is over tickets with the same issue date and flight date (ours), so later data cannot move a past
      day.
    config:
      materialized: working
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: first_flight
        description: '{{ doc("first_flight") }}'
      - name: last_flight
        description: '{{ doc("last_flight") }}'
      - name: tier
        description: '{{ doc("tier") }}'
      - name: package_usd
        description: '{{ doc("package_usd") }}'
      - name: observations
        description: '{{ doc("observations") }}'
      - name: currency
        description: '{{ doc("currency") }}'

unit_tests:
  - name: a_package_is_priced_exactly_else_by_average_else_by_the_cheapest
    description: >
      Classes A (33) and B (34) match exactly. Class C (35) takes the mean over the three exact tickets, (100 + 100 +
      160) / 3 = 120, and so does a blank class (63), which does not match an offer's blank (32). No ticket with the
      other flight date or issue date is exact, so those take their day's cheapest. Flight 64 was not offered.
      A ticket that is only sound takes no average from eligible ones.
    model: priced_packages
    given:
      - input: ref('issued_packages')
        format: csv
        rows: |
          ticket_id,issue_date,flight_date,route,bookings,selection,era_start,is_eligible
          class_a,2021-03-01,2021-03-10,[32],[33],economy,1900-01-01,true
          class_a_too,2021-03-01,2021-03-10,[32],[33],economy,1900-01-01,true
          class_b,2021-03-01,2021-03-10,[32],[34],economy,1900-01-01,true
          class_c,2021-03-01,2021-03-10,[32],[35],economy,1900-01-01,true
          no_class,2021-03-01,2021-03-10,[32],[63],economy,1900-01-01,true
          other_flight_date,2021-03-01,2021-03-09,[32],[35],economy,1900-01-01,true
          other_issue_date,2021-03-02,2021-03-10,[32],[33],economy,1900-01-01,true
          only_sound,2021-03-01,2021-03-10,[32],[35],economy,1900-01-01,false
          not_offered,2021-03-01,2021-03-10,[64],[65],economy,1900-01-01,true
      - input: ref('route_medians')
        format: csv
        rows: |
          selection,era_start,search_date,bookings,median_usd
          economy,1900-01-01,2021-03-01,[32],80
          economy,1900-01-01,2021-03-01,[33],100
          economy,1900-01-01,2021-03-01,[34],160
          economy,1900-01-01,2021-03-02,[34],170
      - input: ref('cheapest_medians')
        format: csv
        rows: |
          selection,era_start,search_date,route,median_usd
          economy,1900-01-01,2021-03-01,[32],80
          economy,1900-01-01,2021-03-02,[32],170
    expect:
      format: csv
      rows: |
        ticket_id,tier,package_usd
        class_a,exact,100
        class_a_too,exact,100
        class_b,exact,160
        class_c,average,120
        no_class,average,120
        other_flight_date,cheapest,80
        other_issue_date,cheapest,170
        only_sound,cheapest,80
