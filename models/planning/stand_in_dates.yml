models:
  - name: stand_in_dates
    description: >
      One row per local departure date on which an offer might stand in: within a day of a touched flight date, before
      the as-of date, on which some series has no eligible ticket (§6.2.3).
    columns:
      - name: departure_date_local
        description: A date of take-off, on the clock at the origin.
