models:
  - name: winning_records
    description: >
      One row per ticket: the record that ranks first (§3.0), the transacted price, and whether it was cancelled.
    config:
      materialized: working_view
    columns:
      - name: ticket_id
        description: '{{ doc("ticket_id") }}'
      - name: issue_date
        description: '{{ doc("issue_date") }}'
      - name: source
        description: '{{ doc("source") }}'
      - name: contributor
        description: '{{ doc("contributor") }}'
      - name: received_date
        description: '{{ doc("received_date") }}'
      - name: transaction
        description: '{{ doc("transaction") }}'
      - name: flights
        description: '{{ doc("flights") }}'
      - name: bookings
        description: '{{ doc("bookings") }}'
      - name: first_flight_key
        description: '{{ doc("first_flight_key") }}'
      - name: carrier
        description: '{{ doc("carrier") }}'
      - name: km
        description: '{{ doc("km") }}'
      - name: region_set
        description: '{{ doc("region_set") }}'
      - name: price
        description: '{{ doc("price") }}'
      - name: currency
        description: '{{ doc("currency") }}'
      - name: is_complete
        description: '{{ doc("is_complete") }}'
      - name: is_scheduled
        description: '{{ doc("is_scheduled") }}'
      - name: is_by_air
        description: '{{ doc("is_by_air") }}'
      - name: cabin
        description: '{{ doc("cabin") }}'
      - name: is_award
        description: '{{ doc("is_award") }}'
      - name: unlisted_airport
        description: '{{ doc("unlisted_airport") }}'
      - name: unlisted_carrier
        description: '{{ doc("unlisted_carrier") }}'
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: lead_days
        description: '{{ doc("lead_days") }}'
      - name: is_late
        description: '{{ doc("is_late") }}'
      - name: is_withheld
        description: '{{ doc("is_withheld") }}'
      - name: price_usd
        description: The winning record's own price in USD.
      - name: records
        description: '{{ doc("records") }}'
      - name: record_rank
        description: The record's rank among those of its ticket; always 1 here.
      - name: sale_price_usd
        description: >
          The transacted price: that of the first-ranked on-time sale whose price converts to USD.
      - name: sale_price
        description: The transacted price in its own currency.
      - name: sale_currency
        description: The currency of the transacted price.
      - name: cancelled_date
        description: The day on which the first void or refund was received.
      - name: is_cancelled
        description: True if a void or refund was received before the flight date.

unit_tests:
  - name: records_rank_by_each_rule_in_turn
    description: >
      Each ticket has two records and is named for the rule that decides between them. The winner, with 1 km, is better
      on that rule and worse on the next.
    model: winning_records
    given:
      - input: ref('dated_records')
        rows:
          - &sale {ticket_id: alone, km: 1, issue_date: 2021-03-01, is_withheld: false, is_late: false,
                   is_complete: true, transaction: sale, source: settlement, received_date: 2021-03-02,
                   contributor: A, flight_date: 2021-03-10}
          - {<<: *sale, ticket_id: not_withheld, is_late: true}
          - {<<: *sale, ticket_id: not_withheld, km: 2, is_withheld: true}
          - {<<: *sale, ticket_id: on_time, is_complete: false}
          - {<<: *sale, ticket_id: on_time, km: 2, is_late: true}
          - {<<: *sale, ticket_id: complete, transaction: booking}
          - {<<: *sale, ticket_id: complete, km: 2, is_complete: false}
          - {<<: *sale, ticket_id: sale, source: direct}
          - {<<: *sale, ticket_id: sale, km: 2, transaction: booking}
          - {<<: *sale, ticket_id: settlement, received_date: 2021-03-01}
          - {<<: *sale, ticket_id: settlement, km: 2, source: direct}
          - {<<: *sale, ticket_id: later, received_date: 2021-03-03, contributor: B}
          - {<<: *sale, ticket_id: later, km: 2}
          - {<<: *sale, ticket_id: contributor, transaction: fee}
          - {<<: *sale, ticket_id: contributor, km: 2, contributor: B, transaction: exchange}
          - {<<: *sale, ticket_id: blank_last, contributor: Z}
          - {<<: *sale, ticket_id: blank_last, km: 2, contributor: ""}
          - {<<: *sale, ticket_id: by_name, transaction: exchange}
          - {<<: *sale, ticket_id: by_name, km: 2, transaction: fee}
    expect:
      format: csv
      rows: |
        ticket_id,km
        alone,1
        not_withheld,1
        on_time,1
        complete,1
        sale,1
        settlement,1
        later,1
        contributor,1
        blank_last,1
        by_name,1

  - name: the_transacted_price_is_that_of_the_first_on_time_sale
    description: >
      A winner with no price in USD borrows the 90 of the next sale, but a price of zero stands. A late sale and an
      exchange lend nothing.
    model: winning_records
    given:
      - input: ref('dated_records')
        rows:
          - {<<: *sale, ticket_id: alone, price_usd: 100}
          - {<<: *sale, ticket_id: own, price_usd: 100}
          - &direct {<<: *sale, ticket_id: own, source: direct, price_usd: 90}
          - {<<: *sale, ticket_id: borrowed, price: 100, currency: XAF}
          - {<<: *direct, ticket_id: borrowed}
          - {<<: *sale, ticket_id: zero, price_usd: 0}
          - {<<: *direct, ticket_id: zero}
          - {<<: *sale, ticket_id: late}
          - {<<: *direct, ticket_id: late, is_late: true}
          - {<<: *sale, ticket_id: exchange}
          - {<<: *direct, ticket_id: exchange, transaction: exchange}
    expect:
      format: csv
      rows: |
        ticket_id,sale_price_usd
        alone,100
        own,100
        borrowed,90
        zero,0
        late,
        exchange,

  - name: a_void_or_refund_before_the_flight_date_cancels
    description: >
      The winning sale flies on the 10th. A void or refund of the 9th cancels it, from any source and however bare; one
      of the 10th does not, unless the sale has no flight date. An exchange cancels nothing.
    model: winning_records
    given:
      - input: ref('dated_records')
        rows:
          - {<<: *sale, ticket_id: void}
          - &void {<<: *sale, ticket_id: void, transaction: void, source: direct, received_date: 2021-03-09,
                   is_complete: false, flight_date: null}
          - {<<: *sale, ticket_id: refund}
          - {<<: *void, ticket_id: refund, transaction: refund}
          - {<<: *sale, ticket_id: on_the_day}
          - {<<: *void, ticket_id: on_the_day, received_date: 2021-03-10}
          - {<<: *sale, ticket_id: undated, flight_date: null}
          - {<<: *void, ticket_id: undated, received_date: 2021-03-10}
          - {<<: *sale, ticket_id: exchange}
          - {<<: *void, ticket_id: exchange, transaction: exchange}
    expect:
      format: csv
      rows: |
        ticket_id,transaction,is_cancelled
        void,sale,true
        refund,sale,true
        on_the_day,sale,false
        undated,sale,true
        exchange,sale,false
