models:
  - name: hedge_tests
    description: >
      One row: how well the series follows the user's own yield (ours). The hedge ratio is the least-squares slope of
      the yield's changes on the index's, and effectiveness is the share of their variance that a hedge removes.
    config:
      materialized: ephemeral
    columns:
      - name: changes
        description: How many periods have a change.
      - name: few_changes
        description: Whether they are fewer than the var hedge_few_changes.
      - name: no_answer
        description: Why there is no ratio, if there is none. It is too_few_changes, steady_index or steady_yield.
      - name: own_mean
        description: The mean of the periods' own yields.
      - name: index_mean
        description: The mean of the periods' index means.
      - name: basis_mean
        description: The mean of the basis.
      - name: basis_sd
        description: The basis' sample standard deviation.
      - name: hedge_ratio
        description: The covariance of the two changes, over the variance of the index's.
      - name: standard_error
        description: The ratio's, with two degrees of freedom fewer than there are changes.
      - name: effectiveness
        description: The share of the variance of the yield's changes that a hedge at that ratio removes.
      - name: effectiveness_at_one
        description: The same, at a ratio of 1.

unit_tests:
  - name: the_ratio_is_the_slope_and_effectiveness_the_variance_removed
    description: >
      The yield's changes are twice the index's, so a hedge of one for one leaves a quarter of their variance.
    model: hedge_tests
    given:
      - input: ref('hedge_periods')
        format: sql
        rows: |
          select *, 9 as own_yield, 8 as index_mean, 1 as basis
          from (values (null, null), (-2, -1), (0, 0), (2, 1)) as periods (own_change, index_change)
    expect:
      rows:
        - changes: 3
          few_changes: true
          hedge_ratio: 2
          standard_error: 0
          effectiveness: 1
          effectiveness_at_one: 0.75

  - name: two_changes_give_no_answer
    description: A line passes through any two points.
    model: hedge_tests
    given:
      - input: ref('hedge_periods')
        format: sql
        rows: |
          select *, 9 as own_yield, 8 as index_mean, 1 as basis
          from (values (null, null), (-2, -1), (2, 1)) as periods (own_change, index_change)
    expect:
      rows:
        - {changes: 2, no_answer: too_few_changes, hedge_ratio: null, effectiveness: null, effectiveness_at_one: null}

  - name: an_index_that_always_changes_alike_gives_no_answer
    description: Its changes have no variance to divide by.
    model: hedge_tests
    given:
      - input: ref('hedge_periods')
        format: sql
        rows: |
          select *, 9 as own_yield, 8 as index_mean, 1 as basis
          from (values (-2, 1), (0, 1), (2, 1)) as periods (own_change, index_change)
    expect:
      rows:
        - {no_answer: steady_index, hedge_ratio: null}

  - name: a_yield_that_never_changes_gives_no_answer
    description: There is no variance to remove.
    model: hedge_tests
    given:
      - input: ref('hedge_periods')
        format: sql
        rows: |
          select *, 9 as own_yield, 8 as index_mean, 1 as basis
          from (values (0, -1), (0, 0), (0, 1)) as periods (own_change, index_change)
    expect:
      rows:
        - {no_answer: steady_yield, effectiveness: null}
