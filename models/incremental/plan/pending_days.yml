models:
  - name: pending_days
    description: >
      One row per date under which a touched ticket was or is filed, and whether that day must be priced again. A
      record that changes nothing about a priced ticket, such as a refund after the flight, prices nothing. Rows stay
      until a build has done them.
    config:
      materialized: incremental
    columns:
      - name: flight_date
        description: '{{ doc("flight_date") }}'
      - name: is_repriced
        description: >
          True if the day must be priced again, and false if only its tickets must be counted and saved again.
