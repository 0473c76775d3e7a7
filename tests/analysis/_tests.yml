data_tests:
  - name: attribution_sums_to_change
    description: Fares, currency, mix and divisor must add up to each change in the daily index.
