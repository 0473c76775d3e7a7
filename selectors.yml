selectors:
  - name: daily
    description: >
      What a bare `dbt build` runs: both families with the data tests that guard each build. Unit tests, and
      data tests that read the whole history, are left to the `checks` selector.
    default: true
    definition:
      union:
        - "fqn:*"
        - "source:*"
        - exclude:
            - "resource_type:unit_test"
            - "tag:full_history"

  - name: fares
    description: The daily build of the airfare indices alone.
    definition:
      union:
        - method: selector
          value: daily
        - exclude:
            - "fqn:equity"

  - name: equity
    description: The daily build of the stock index alone.
    definition:
      intersection:
        - method: selector
          value: daily
        - "fqn:equity"

  - name: fares_on_tested_seeds
    description: >
      For `fareindex run` alone: `fares` without the seeds' own tests, when the same seeds have passed them before.
    definition:
      union:
        - method: selector
          value: fares
        - exclude:
            - intersection:
                - {method: path, value: seeds, indirect_selection: empty}
                - {method: resource_type, value: test, indirect_selection: empty}

  - name: fares_again
    description: >
      For `fareindex run` alone: `fares` without the seeds and what is made from them only, and without the views
      whose SQL is the same every day. It is used when the last build is known to have left those as they should be.
    definition:
      union:
        - {method: config.materialized, value: table, indirect_selection: empty}
        - {method: config.materialized, value: incremental, indirect_selection: empty}
        - {method: config.materialized, value: working, indirect_selection: empty}
        - {method: tag, value: scoped, indirect_selection: empty}
        - {method: test_type, value: singular, indirect_selection: empty}
        - exclude:
            - {method: tag, value: seeds_only, indirect_selection: empty}
            - {method: tag, value: full_history, indirect_selection: empty}
            - {method: fqn, value: equity, indirect_selection: empty}

  - name: checks
    description: Every unit test, and the data tests that read the whole history. Run it with `dbt test`.
    definition:
      union:
        - "resource_type:unit_test"
        - "tag:full_history"
