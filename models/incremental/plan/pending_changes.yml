models:
  - name: pending_changes
    description: >
      One row per piece of work that a changed input calls for, and the range of dates that it covers. Rows stay until
      a build has done them, so whatever a failed build touched is done again. The work is one of:
    config:
      materialized: incremental
    columns:
      - name: work
        description: >
          One of tickets, delivery, received, departure, offers, flights and analysis. The SQL says what each means.
      - name: name
        description: The delivery or code to which the work is limited, if any.
      - name: first_date
        description: The first date of the range.
      - name: last_date
        description: The last date of the range.
