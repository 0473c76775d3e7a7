data_tests:
  - name: xal_input_is_usable
    description: The share data has faults. `xal_input_errors` lists each with its ticker and date.
  - name: xal_input_raises_no_doubts
    description: The share data raises doubts. `fareindex export xal_warnings` lists them.
  - name: xal_level_is_continuous
    description: A rebalance or a corporate action moved the level by itself (§6.3, §7.1).
  - name: xal_screens_keep_allowances
    description: More members use an allowance than §6.2 permits.
