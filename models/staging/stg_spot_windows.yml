models:
  - name: stg_spot_windows
    description: "One row per regional series, weekday and period of validity: its spot window (Schedule A.2)."
    config:
      materialized: table
      tags: [seeds_only]
    columns:
      - name: series
        description: '{{ doc("series") }}'
      - name: weekday
        description: The weekday of the flight date, 1 for Monday to 7 for Sunday.
      - name: min_lead_days
        description: The shortest lead time inside the spot window.
      - name: max_lead_days
        description: The longest lead time inside the spot window.
      - name: valid_from
        description: The first flight date to which it applies. Empty if it always has.
      - name: valid_to
        description: The last flight date to which it applies. Empty if it still does.
