models:
  - name: eras
    description: >
      One row per run of flight dates over which the same data is withheld (§6.2); just one if none ever was. Medians
      are taken for each era apart, so a data event cannot move a day before its effective date.
    columns:
      - name: era_start
        description: '{{ doc("era_start") }}'
      - name: era_end
        description: The last flight date of the run.
