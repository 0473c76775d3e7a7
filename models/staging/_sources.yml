sources:
  - name: workspace
    description: >
      The workspace's files. `fareindex load` stores each delivery as Parquet, and every dbt command presents them
      here as views, together with the decisions in the ledger. In the dbt package, the user's tables take their place,
      and the columns' meta says what those must hold.
    # Workspaces may share a Spark catalog, so there each has a schema of its own.
    schema: "{{ target.schema ~ '_workspace' if target.type == 'spark' else 'workspace' }}"
    tables:
      - name: tickets
        description: Issued tickets, one row per flight, in the input contract's columns (§3.1).
        columns:
          - {name: ticket_id, data_type: string, config: {meta: {required: true}}}
          - {name: issue_date, data_type: date,
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: flight_seq, data_type: integer, config: {meta: {required: true}}}
          - {name: origin, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: destination, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: departure_local, data_type: timestamp,
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: departure_offset_minutes, data_type: integer}
          - {name: cabin, data_type: string,
             config: {meta: {required: true, form: word, words: [economy, premium_economy, business, first]}}}
          - {name: carrier, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: booking_class, data_type: string,
             config: {meta: {form: code, rule: "length(VALUE) = 1 and VALUE between 'A' and 'Z'"}}}
          - {name: mode, data_type: string, config: {meta: {form: word}}}
          - {name: price, data_type: double, config: {meta: {rule: VALUE between 0 and 1e12}}}
          - {name: currency, data_type: string, config: {meta: {form: code}}}
          - {name: source, data_type: string, config: {meta: {form: word, words: [settlement, direct]}}}
          - {name: contributor, data_type: string}
          - {name: received_date, data_type: date, config: {meta: {rule: year(VALUE) between 1970 and 2099}}}
          - {name: transaction, data_type: string,
             config: {meta: {form: word, words: [sale, booking, void, refund, exchange, fee]}}}
          - {name: service, data_type: string, config: {meta: {form: word, words: [scheduled, charter, private]}}}
          - {name: is_award, data_type: boolean}
          - {name: is_untimed, data_type: boolean}
          - {name: is_turnaround, data_type: boolean}
          - {name: is_set_aside, data_type: boolean}
      - name: offers
        description: Offered fares, one row per flight, in the input contract's columns (§3.1).
        columns:
          - {name: offer_id, data_type: string, config: {meta: {required: true}}}
          - {name: search_date, data_type: date,
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: contributor, data_type: string}
          - {name: flight_seq, data_type: integer, config: {meta: {required: true}}}
          - {name: origin, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: destination, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: departure_local, data_type: timestamp,
             config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: departure_offset_minutes, data_type: integer}
          - {name: cabin, data_type: string,
             config: {meta: {required: true, form: word, words: [economy, premium_economy, business, first]}}}
          - {name: carrier, data_type: string, config: {meta: {form: code}}}
          - {name: booking_class, data_type: string,
             config: {meta: {form: code, rule: "length(VALUE) = 1 and VALUE between 'A' and 'Z'"}}}
          - {name: mode, data_type: string, config: {meta: {form: word}}}
          - {name: price, data_type: double, config: {meta: {required: true, rule: VALUE between 0 and 1e12}}}
          - {name: currency, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: package_id, data_type: string}
          - {name: package_price, data_type: double, config: {meta: {rule: VALUE between 0 and 1e12}}}
          - {name: is_untimed, data_type: boolean}
          - {name: is_turnaround, data_type: boolean}
          - {name: is_set_aside, data_type: boolean}
      - name: sales
        description: Summaries of sales, one row per month, route and price, in the input contract's columns (ours).
        columns:
          - {name: month, data_type: date,
             config: {meta: {required: true, rule: "coalesce(year(VALUE), 0) between 1970 and 2099"}}}
          - {name: origin, data_type: string, config: {meta: {required: true, form: code, rule: VALUE is not null}}}
          - {name: destination, data_type: string,
             config: {meta: {required: true, form: code, rule: VALUE is not null}}}
          - {name: carrier, data_type: string, config: {meta: {form: code}}}
          - {name: price, data_type: double, config: {meta: {required: true, rule: VALUE between 0 and 1e12}}}
          - {name: currency, data_type: string, config: {meta: {required: true, form: code, rule: VALUE is not null}}}
          - {name: passengers, data_type: double, config: {meta: {required: true, rule: VALUE between 0 and 1e15}}}
          - {name: domestic_in, data_type: string, config: {meta: {form: code}}}
      - name: fx
        description: Supplied ECB and Bank of England rates, in USD per unit (§5.2).
        columns:
          - {name: date, data_type: date, config: {meta: {required: true, rule: year(VALUE) between 1970 and 2099}}}
          - {name: source, data_type: string, config: {meta: {required: true, form: word, words: [ecb, boe, other]}}}
          - {name: currency, data_type: string, config: {meta: {required: true, form: code}}}
          - {name: usd_per_unit, data_type: double, config: {meta: {required: true, rule: VALUE > 0 and VALUE <= 1e12}}}
      - name: ecb_history
        description: The ECB's reference rates, as they ship with fareindex.
      - name: deliveries
        description: Every file ever loaded, and whether it still counts.
      - name: build
        description: One row, with this build's as-of date, its batch size, and hashes of its code and vars.
      - name: seeds
        description: The file in force for each seed, which may be the workspace's own.
      - name: divisor_changes
        description: The divisors that recorded decisions have set (§5.3).
        columns:
          - {name: series, data_type: string}
          - {name: first_flight_date, data_type: date}
          - {name: divisor, data_type: double}
      - name: accepted_changes
        description: The lasting changes in markets that recorded decisions have accepted.
        columns:
          - {name: series, data_type: string}
          - {name: first_flight_date, data_type: date}
      - name: withheld_data
        description: The contributors, carriers and countries that recorded data events keep out (§6.2).
        columns:
          - {name: kind, data_type: string}
          - {name: name, data_type: string}
          - {name: first_flight_date, data_type: date}
          - {name: last_flight_date, data_type: date}
      - name: abusive_records
        description: The single tickets and offers that recorded decisions withhold (§4.1).
        columns:
          - {name: kind, data_type: string, description: Either tickets or offers.}
          - {name: record_id, data_type: string, description: The ticket's or offer's id.}
          - {name: price_date, data_type: date, description: Its issue date or search date.}
          - {name: contributor, data_type: string, description: An offer's contributor.}
          - {name: price, data_type: double, description: An offer's price.}
      - name: published_values
        description: Every value ever published, unrounded, from the ledger (§4.4).
        columns:
          - {name: series, data_type: string}
          - {name: flight_date, data_type: date}
          - {name: version, data_type: integer}
          - {name: index_date, data_type: date}
          - {name: publication_date, data_type: date}
          - {name: daily, data_type: double}
          - {name: ma28, data_type: double}
          - {name: status, data_type: string}
          - {name: is_standing, data_type: boolean}
          - {name: doubts, data_type: string}
          - {name: forced_by, data_type: string}
          - {name: ledger_entry, data_type: integer}
          - {name: announced_on, data_type: date}
          - {name: announced_daily, data_type: double}
      - name: decided_errors
        description: The corrected values on which a decision about a long error was taken (§5.5).
        columns:
          - {name: series, data_type: string}
          - {name: flight_date, data_type: date}
          - {name: daily, data_type: double}
      - name: baseline_values
        description: In a trial of a data event or a change of method, the values without it (§6.2.1). Else empty.
        columns:
          - {name: series, data_type: string}
          - {name: flight_date, data_type: date}
          - {name: daily, data_type: double}
          - {name: ma28, data_type: double}
          - {name: is_priced, data_type: boolean}
          - {name: is_covered, data_type: boolean}
          - {name: last_flight_date, data_type: date}
      - name: ticket_days
        description: In a trial of a data event, the km of the tickets on the days before it takes effect. Else empty.
        columns:
          - {name: series, data_type: string}
          - {name: flight_date, data_type: date}
          - {name: total_km, data_type: double}

  - name: arrivals
    description: When each kind of input was last loaded. `dbt source freshness` reads it.
    schema: workspace
    config:
      loaded_at_field: loaded_at
    tables:
      - name: tickets
        identifier: deliveries
        description: The files of tickets.
        config:
          freshness:
            warn_after: {count: 36, period: hour}
            filter: is_active and kind = 'tickets'
      - name: offers
        identifier: deliveries
        description: The files of offers.
        config:
          freshness:
            warn_after: {count: 36, period: hour}
            filter: is_active and kind = 'offers'
      - name: rates
        identifier: deliveries
        description: The files of exchange rates, and the built-in history.
        config:
          freshness:
            warn_after: {count: 7, period: day}
            filter: is_active and kind in ('fx', 'ecb_history')

  - name: state
    description: What the last complete build left for the next.
    schema: "{{ target.schema }}"
    tables:
      - name: built_inputs
        description: A copy of `current_inputs` as of the last complete build. Empty if its rows cannot be kept.
