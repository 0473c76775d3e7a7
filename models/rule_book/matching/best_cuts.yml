models:
  - name: best_cuts
    description: >
      One row per matched ticket (§3.2). Of the cuts with every package priced, it takes the one with most flights
      exact, then most by average, then the lowest sum. A full tie goes to the lowest cut number, which moves no
      price.
    config:
      materialized: working
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: cut
        description: '{{ doc("cut") }}'
      - name: offered_usd
        description: '{{ doc("offered_usd") }}'
      - name: offered_currency
        description: '{{ doc("offered_currency") }}'
      - name: exact_flights
        description: '{{ doc("exact_flights") }}'
      - name: average_flights
        description: '{{ doc("average_flights") }}'

unit_tests:
  - name: the_best_cut_has_most_exact_flights_then_most_average_then_the_lowest_sum
    description: >
      One exact flight at 150 + 150 beats two by average at 100. One by average at 150 + 150 beats the cheapest tier at
      100. With equal tiers, 90 + 100 beats 200, and 180 beats 90 + 100.
    model: best_cuts
    given:
      - input: ref('priced_packages')
        format: csv
        rows: |
          ticket_id,flights,first_flight,last_flight,tier,package_usd
          most_exact,2,1,2,average,100
          most_exact,2,1,1,exact,150
          most_exact,2,2,2,cheapest,150
          most_average,2,1,2,cheapest,100
          most_average,2,1,1,average,150
          most_average,2,2,2,cheapest,150
          cheaper_apart,2,1,2,exact,200
          cheaper_apart,2,1,1,exact,90
          cheaper_apart,2,2,2,exact,100
          cheaper_whole,2,1,2,exact,180
          cheaper_whole,2,1,1,exact,90
          cheaper_whole,2,2,2,exact,100
      - &cuts {input: ref('cuts'), format: csv, fixture: cuts_to_3_flights}
    expect:
      format: csv
      rows: |
        ticket_id,offered_usd,exact_flights,average_flights
        most_exact,300,1,0
        most_average,300,0,1
        cheaper_apart,190,2,0
        cheaper_whole,180,2,0

  - name: a_cut_needs_every_package_and_counts_flights
    description: >
      An exact package of two flights, 200 + 50, beats an exact package of one, 60 + 70. Packages 12 and 23 overlap, so
      they make no cut, and nor do 1 and 3 without 2: those tickets are unmatched.
    model: best_cuts
    given:
      - input: ref('priced_packages')
        format: csv
        rows: |
          ticket_id,flights,first_flight,last_flight,tier,package_usd
          by_flights,3,1,2,exact,200
          by_flights,3,3,3,cheapest,50
          by_flights,3,1,1,exact,60
          by_flights,3,2,3,average,70
          overlap,3,1,2,exact,100
          overlap,3,2,3,exact,100
          gap,3,1,1,exact,100
          gap,3,3,3,exact,100
      - *cuts
    expect:
      rows: [{ticket_id: by_flights, offered_usd: 250, exact_flights: 2, average_flights: 0}]
