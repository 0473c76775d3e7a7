models:
  - name: due_dates
    description: One row per date on which this build does some work, and the scope that says which work.
    columns:
      - name: scope
        description: >
          `touched_days` are the flight dates that are priced again, and `refiled_days` those under which a touched
          ticket was or is filed. `restated_days` are the touched days and the later days that read them.
          `wanted_searches` are the search dates whose offers are read.
      - name: due_date
        description: The flight date or the search date.
