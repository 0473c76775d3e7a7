models:
  - name: eras
    description: >
      One row per day, and era that can use its offers. An era is a run of flight dates over which the same data is
      withheld (§6.2); there is just one if none ever was. Medians are taken for each era apart, so that a data event
      cannot move a day before its effective date.
    columns:
      - name: search_date
        description: A day on which fares were searched and tickets issued.
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: era_end
        description: The last flight date of the run.
