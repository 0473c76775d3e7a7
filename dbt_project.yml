name: fareindex
version: "0.1.0"
profile: fareindex
require-dbt-version: [">=1.11.0", "<1.13.0"]

flags:
  send_anonymous_usage_stats: false
  # A selection runs only the tests whose parents it has all built.
  indirect_selection: buildable

vars:
  # The run ignores ticket records received on or after this date, and prices the flight dates before it.
  # Empty means today, in UTC.
  as_of:

  # In the dbt package, the vars input_tickets, input_offers, input_sales, input_fx, input_markets and
  # input_market_weights name the user's own tables.

  # How a build goes about its work. None of these changes a result.
  # `fareindex run` does long work in batches of dates that hold about this many input rows. Larger ones spill to disk.
  batch_rows: 15000000
  # Medians are kept this many days after the last flight that can use them. Older ones are made again if needed.
  spare_search_days: 7
  # Rather than write out more than this many unchanged rows of ticket_outcomes, a build saves its changes as a patch.
  patch_above_tickets: 500000
  # An issue date is screened whole, and not ticket by ticket, when this share of its rows is in changed deliveries.
  whole_date_share: 0.8

  # Changes of method from a flight date on (§4.2), as in [{from: 2021-04-09, agreement_ratio: 1.5}]. Until its first
  # change, a var has its own value. `fareindex method change` adds to this list.
  method_changes: []

  # Currency (§5.2). Ours: a rate from another source serves only where no bank's is at most this many days old.
  bank_rate_days: 7

  # Eligibility (§3.0)
  max_flights: 6
  # Ours: a ticket cheaper than this, per flight, paid only taxes and is taken to be bought with air miles.
  air_miles_usd_per_flight: 6
  # Ours: an amount from here up is no fare, and counts as missing.
  max_price_usd: 1000000000

  # Distance and region pair (§5.1; all ours)
  earth_radius_km: 6371.0088
  # A flight is taken to land after taxi_minutes plus its distance at cruise_km_per_hour.
  taxi_minutes: 30
  cruise_km_per_hour: 800
  # A longer stay between two flights is a break in the trip.
  break_hours: 24
  # An unbroken trip that ends nearer its start than this share of its farthest stop is a day return.
  day_return_share: 0.5

  # Cross-reference (§5.1; all ours)
  # Two prices agree when the higher is at most this many times the lower.
  agreement_ratio: 1.25
  # The fewest agreeing tickets that a series' day needs to have a model.
  model_min_tickets: 30
  # An offered price is near the model within this many root mean squared residuals.
  model_residuals: 3
  # Singular values under either bound count as zero in the fit.
  model_relative_cutoff: 0.000001
  model_absolute_cutoff: 0.000000001

  # Indices (§4.6, §5.2)
  average_days: 28
  # Multiplies the §4.6 ticket counts, for a feed that is a sample of the market.
  volume_threshold_scale: 1
  # Ours: flight dates that lie more than this many days before or after all the others are stray, and have no value,
  # if together they hold at most this many itineraries, or at most this share of an ordinary day's.
  stray_gap_days: 90
  stray_itineraries: 5
  stray_day_share: 0.1

  # Doubts (all ours). What is usual for a series is the median over this many earlier days.
  doubt_usual_days: 91
  # The second opinions judge a series once it has had this many days with prices.
  doubt_first_days: 14
  # After a new divisor or an accepted change, they judge again once there are this many gaps to give the usual size.
  doubt_era_days: 3
  # The gap between the value and an opinion is a doubt when it is off its usual size by more than this share, and by
  # more than this many of its usual spreads.
  doubt_min_gap: 0.01
  doubt_spreads: 5
  # The smallest false move that a day would have noticed allows for chance to hide this many spreads of it.
  doubt_hidden_spreads: 2
  # The usual mix leaves out a cell that was seen on under the first share of the days. One that was seen on over the
  # second share has its full weight.
  doubt_rare_share: 0.1
  doubt_habit_share: 0.75
  # A cell whose price moved this many times more or less than the median cell's is taken to move with the rest.
  doubt_wild_ratio: 2
  # A route is a cell of its own from this share of a day's USD or km.
  doubt_route_share: 0.005
  # A doubt names a slice that explains at least this share of the gap.
  doubt_slice_share: 0.2
  # The share of the day that falls in known cells is under this share of the usual.
  doubt_known_share: 0.33
  # The day has under this share of the usual number of prices. The second applies until the opinions can judge.
  doubt_hardly_share: 0.1
  doubt_low_share: 0.5
  # Chance is taken to explain up to this many standard deviations.
  doubt_deviations: 3.5
  # One price moves the value by more than this share, plus this many times what the strongest usually does.
  doubt_min_pull: 0.05
  doubt_pull_factor: 4
  # The value is this many times above or below the usual: while one price is half of it, and whatever it rests on.
  doubt_one_price_jump: 3
  doubt_any_jump: 10
  # At least this share of the value was converted at rates older than max_rate_age_days.
  doubt_stale_share: 0.05
  # World shares the doubts of a series that weighs, or usually weighs, at least this much in it.
  doubt_world_share: 0.01
  # These have no effect. They are accepted because earlier releases had them.
  doubt_span_share: 0.85
  doubt_span_chance: 0.01
  doubt_trickle_share: 0.1

  # The first line of each SIDF file. Empty means "Skytra Index Data" for the seven series, and "Index Data" for markets.
  sidf_title:

  # The price index (all ours)
  # Each band of lead time has an effect of its own in the fit. These are the bands' first days.
  price_lead_bands: [0, 3, 7, 14, 21, 31, 61, 121]
  # The fit adds this many times the squares of the bands' effects, and of the slope, to its sum of squares.
  price_lead_penalty: 1
  # By flight date, the index runs from its first day for this many times the days from the first search to the last.
  price_reach_factor: 4
  # A fare is implausible at over this many times above or below the median of its item in that week.
  price_outlier_ratio: 10
  # A day, week or month with fewer fares has no row.
  price_min_fares: 30
  # Each week is fitted together with this many before it.
  price_window_periods: 12
  price_base_value: 100

  # Sales (ours). A row whose passengers, or what they paid together, reach this is no sale.
  max_sale_revenue: 10000000000000

  # Markets (all ours)
  # The lead times of a market that gives none, and its §4.6 share if volume_thresholds has no row for it.
  market_min_lead_days: 3
  market_max_lead_days: 30
  market_min_priced_share: 0.5
  # A ticket that is bought further ahead than this, and than any market asks, is not priced.
  longest_lead_days: 400

  # Hedge tests (all ours). With fewer changes than the first there is no answer, and with fewer than the second they are few.
  hedge_min_changes: 3
  hedge_few_changes: 12

  # Corrections (§5.5)
  # A published value is in error when it moves by more than this share.
  correction_threshold: 0.001
  # An error in this many days needs a decision. Ours: days at most error_gap_days apart belong to one error.
  long_error_days: 3
  error_gap_days: 7

  # Data events (§5.3, §6.2.1)
  # An impact is material when, over impact_days, the means differ by more than impact_threshold and more than
  # impact_same_side_days are higher, or more than that many lower.
  impact_days: 91
  impact_threshold: 0.001
  impact_same_side_days: 48
  divisor_reversion_days: 30

  # Monitors (§4.3, §4.6)
  volume_trend_tolerance: 0.1
  index_trend_tolerance: 0.02
  min_quality_share: 0.5
  # Ours: how many earlier weeks give a trend its weekday pattern.
  trend_weeks: 4
  # Ours: a divergence from trend of up to this many standard errors is marked as within sampling error.
  trend_standard_errors: 3
  # Ours: an unlisted airport or carrier needs attention from this share of a week's tickets.
  unlisted_code_share: 0.01
  # Ours: the oldest exchange rate that raises no alert.
  max_rate_age_days: 7
  # Ours: the days over which quality and pace are measured, and for which an alert stays current.
  recent_days: 7
  # Ours: a contributor's usual gap is the second longest of this many latest ones, or the longest while it has had
  # fewer than the second number. It is silent when that gap, and the days of grace, have passed.
  silence_usual_gaps: 14
  silence_first_gaps: 4
  silence_grace_days: 0
  # Ours: what was sent longer ago than this is forgotten, and so is a contributor that has sent nothing since.
  silence_memory_days: 183

  # Attribution (all ours)
  # Routes sold on both days speak for the others when they hold at least this share of a series' priced km.
  min_like_for_like_share: 0.25
  # How many routes, and how many carriers, are listed for each change.
  listed_drivers: 5

  # The stock index. Sections are those of the NYSE Arca Airline Index rule book.
  # The index's own base (§1). --base-date and --base-level replace it for a workspace, and the next two vars
  # replace either for one bare `dbt build`.
  xal_launch_date: "1994-10-21"
  xal_launch_level: 200
  xal_base_date:
  xal_base_level:
  # Rebalances (§6.1, §6.3). Ours: the amount that each member gets, in fractional shares.
  xal_member_value_usd: 10000
  xal_whole_shares: false
  xal_announcement_days: 3
  # Screens (§6.2). One member in xal_allowance_one_in may meet only an "allowed" figure, or miss the price floor.
  xal_min_market_value_usd: 75000000
  xal_allowed_market_value_usd: 50000000
  xal_min_monthly_volume: 1000000
  xal_allowed_monthly_volume: 500000
  xal_volume_months: 6
  xal_price_floor_usd: 3
  xal_price_days: 5
  xal_allowance_one_in: 10
  xal_adr_one_in: 5
  # Publication (§4.1), in hours on New York's clock.
  xal_opening_hour: 9.5
  xal_closing_hour: 16
  xal_hours_after_close: 2
  xal_tick_seconds: 15
  # Ours: settle on opening prices instead of closes.
  xal_settle_on_open: false
  # Ours: a close that falls or rises by these factors looks like a split. A smaller listed split is not looked for.
  xal_split_like_fall: 1.3
  xal_split_like_rise: 1.8
  xal_smallest_checked_split: 1.1

on-run-start:
  - "{{ start_build() }}"

on-run-end:
  - "{{ finish_build(results) }}"

# Under this project's own profile there is a workspace. Otherwise this is a package in someone else's project: it then
# reads their tables, builds whole each time in a schema of its own, and leaves out the stock index and the unit tests.
models:
  fareindex:
    +materialized: table
    +schema: &own_schema "{{ (none if target.type == 'spark' or 'fareindex' in target.plugins | string else 'fareindex') | as_native }}"
    # These apply to the incremental models. In a workspace, start_build does a full refresh for all of them at once.
    +incremental_strategy: append
    +full_refresh: &in_package "{{ (not (target.type == 'spark' or 'fareindex' in target.plugins | string)) | as_bool }}"
    +on_schema_change: fail
    equity: &workspace_only
      +enabled: "{{ (target.type == 'spark' or 'fareindex' in target.plugins | string) | as_bool }}"
    staging:
      +materialized: view
      stg_built_inputs: *workspace_only
      package:
        +enabled: *in_package
    incremental:
      plan: *workspace_only

seeds:
  fareindex:
    +schema: *own_schema
    equity: *workspace_only

sources:
  fareindex:
    equity: *workspace_only
    staging:
      arrivals: *workspace_only

# The package keeps the tests that judge the user's input and the results. dbt passes over those of absent models.
data_tests:
  fareindex:
    <<: *workspace_only
    staging:
      package: &always
        +enabled: true
    guards: *always
    equity: *always
    analysis:
      attribution_sums_to_change: *always

unit_tests:
  fareindex: *workspace_only

exposures:
  fareindex: *workspace_only
