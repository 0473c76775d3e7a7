-- One row per series, flight date and reason why its value may not represent its market (ours). The main test is that a
-- second opinion disagrees with it by more than usual. A few things need no comparison, and are doubts by themselves.

{% set first_days = var('doubt_first_days') %}

with days as (
    select
        usual_days.*,
        all_series.kind = 'regional' as is_regional,
        all_series.kind = 'world' as is_world,
        least(usual_days.usual_prices, usual_days.weekday_prices) as expected_prices,
        case
            when usual_days.earlier_priced_days < {{ first_days }} then {{ var('doubt_low_share') }}
            else {{ var('doubt_hardly_share') }}
        end as least_share,
        greatest(usual_days.usual_prices / nullif(usual_days.prices, 0), 1) as thinning,
        greatest(usual_days.daily, usual_days.usual_daily)
        / nullif(least(usual_days.daily, usual_days.usual_daily), 0) as jump
    from {{ ref('usual_days') }} as usual_days
    inner join {{ ref('all_series') }} as all_series on usual_days.series = all_series.series
),

-- World answers for its counts and rates through the series that it pools.
single as (
    select * from days
    where not is_world
),

-- Of an opinion's breakdowns, the one that is furthest off speaks for it.
disagreements as (
    select
        series, flight_date, opinion, breakdown, gaps.rrpk, gaps.deviation, gaps.tolerance,
        case when gaps.deviation > 0 then opinions.raising_slice else opinions.lowering_slice end as slice,
        case when gaps.deviation > 0 then opinions.raising_gap else opinions.lowering_gap end as slice_gap,
        row_number() over (
            partition by series, flight_date, opinion order by round(abs(gaps.deviation), 9) desc, breakdown
        ) as place
    from {{ ref('opinion_gaps') }} as gaps
    inner join {{ ref('day_opinions') }} as opinions using (series, flight_date, opinion, breakdown)
    where gaps.is_off
),

own as (
    select
        series, flight_date, opinion as reason,
        case
            when slice_gap / deviation >= {{ var('doubt_slice_share') }} then slice
            when breakdown <> 'all' then 'its mix by ' || replace(breakdown, '_', ' ')
        end as subject,
        rrpk as observed, rrpk / exp(deviation) as usual, abs(exp(sign(deviation) * tolerance) - 1) as amount
    from disagreements
    where place = 1

    union all

    select
        series, flight_date, 'unlike_usual' as reason, grown_slice as subject,
        known_share as observed, usual_known_share as usual, null as amount
    from single
    where
        earlier_priced_days >= {{ first_days }}
        and {{ is_far_fewer('known_share * prices', 'usual_known_share * prices', var('doubt_known_share')) }}

    union all

    select
        series, flight_date, 'few_prices' as reason, null as subject,
        prices as observed, expected_prices as usual, null as amount
    from single
    where prices = 0 or {{ is_far_fewer('prices', 'expected_prices', 'least_share') }}

    union all

    select
        series, flight_date, 'basis_changed' as reason,
        case when on_stand_ins = 1 then 'stand-in(s)' else 'ticket(s)' end as subject,
        prices as observed, usual_prices as usual, null as amount
    from single
    where prices > 0 and abs(on_stand_ins - usual_on_stand_ins) = 1

    union all

    select
        series, flight_date, 'stale_rate' as reason, rate_currency as subject,
        stale_share as observed, null as usual, rate_age_days as amount
    from single
    where stale_share >= {{ var('doubt_stale_share') }} and stale_share > 0

    union all

    -- One price pulls far harder than any usually does among so many, or it is most of a value that jumped. On a
    -- series' first day, the strongest of n prices is taken to pull by half of 1 over the root of n.
    select
        series, flight_date, 'one_price' as reason, top_itinerary as subject,
        top_share as observed, null as usual, top_price_usd as amount
    from days
    where
        top_pull > {{ var('doubt_min_pull') }}
        + {{ var('doubt_pull_factor') }} * coalesce(usual_top_pull * thinning, 0.5 / sqrt(greatest(prices, 1)))
        or (top_share >= 0.5 and jump >= {{ var('doubt_one_price_jump') }})

    union all

    select
        series, flight_date, 'implausible_level' as reason, null as subject,
        daily as observed, usual_daily as usual, null as amount
    from days
    where prices > 0 and jump >= {{ var('doubt_any_jump') }}
),

doubted as (
    select distinct series, flight_date from own
),

-- A series weighs in World by its km, or by its USD where that is more.
pooled as (
    select
        world.series,
        world.flight_date,
        part.series as subject,
        sign(part.prices) * part.pooled_km / nullif(world.pooled_km, 0)
        * greatest(part.rrpk / nullif(world.rrpk, 0), 1) as weight,
        part.usual_pooled_km / nullif(world.usual_pooled_km, 0) as usual_weight,
        case
            when part.prices = 0 and 2 * part.recent_priced_days > world.recent_priced_days then 'series_missing'
            when part.prices = 0 then null
            when doubted.series is not null then 'doubtful_series'
            when part.recent_priced_days = 0 and world.recent_priced_days > 0 then 'series_joined'
        end as reason
    from days as world
    inner join days as part on world.flight_date = part.flight_date and part.is_regional
    left join doubted on part.series = doubted.series and part.flight_date = doubted.flight_date
    where world.is_world
),

found as (
    select * from own
    union all
    select series, flight_date, reason, subject, weight as observed, usual_weight as usual, null as amount
    from pooled
    where reason is not null and greatest(weight, usual_weight) >= {{ var('doubt_world_share') }}
)

select
    series,
    flight_date,
    reason,
    subject,
    cast(observed as double) as observed,
    cast(usual as double) as usual,
    cast(amount as double) as amount
from found
