# `fareindex run` prints a failed test's description, so each says what the failure means and what to do.
data_tests:
  - name: eligible_tickets_keep_the_rules
    description: >
      A ticket counts as eligible although it breaks a rule of §3.0, so the index would be wrong. Input cannot cause
      this: a model or the database was changed. Run again with --full-refresh. If it still fails, `dbt show --select
      eligible_tickets_keep_the_rules` lists the tickets and their faults.

  - name: every_ticket_is_accounted_for
    description: >
      The tickets that came in do not equal the eligible plus the excluded, so some were lost or counted twice. Input
      cannot cause this: a model or the database was changed. Run again with --full-refresh. If it still fails, `dbt
      show --select every_ticket_is_accounted_for` names the step and the dates.

  - name: index_dates_are_in_the_calendar
    description: >
      An index date lies after the years that the seed bank_holidays.csv covers, so its publication day is unknown.
      Add that year's bank holidays to the seed. If the flight dates are a mistake, withdraw their file with `fareindex
      unload`.

  - name: index_values_are_positive
    description: >
      An index value is missing, zero, negative or not finite. Check the recorded divisors and any vars that you
      changed. `dbt show --select index_values_are_positive` lists the series and days.

  - name: seeds_fit_together
    description: >
      The seeds would drop or double rows. Every series needs a row in volume_thresholds.csv. A regional one also needs
      two regions from country_regions.csv and a spot window for all seven weekdays. bank_holidays.csv may skip no year,
      and there can be 31 regions at most. `dbt show --select seeds_fit_together` names the fault.

  - name: market_weights_are_usable
    description: >
      A row of the seed market_weights.csv names no series, or an unlisted place, or repeats a route, or has a weight
      that is blank or negative. Correct or remove the row. `dbt show --select market_weights_are_usable` names the row
      and the fault.

  - name: markets_are_well_defined
    description: >
      A row of the seed markets.csv has a bad code, place, carrier, cabin or lead time. Correct the row, or take it out
      with `fareindex market remove`. `dbt show --select markets_are_well_defined` names every such market and its fault.
