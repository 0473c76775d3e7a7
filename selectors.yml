selectors:
  - name: daily
    description: >
      What a bare `dbt build` runs: both families with the data tests that guard each build. Unit tests, and
      data tests that read the whole history, are left to the `checks` selector.
    default: true
    definition:
      union:
        - "fqn:*"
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

  - name: checks
    description: Every unit test, and the data tests that read the whole history. Run it with `dbt test`.
    definition:
      union:
        - "resource_type:unit_test"
        - "tag:full_history"
