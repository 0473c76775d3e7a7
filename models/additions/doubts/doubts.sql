-- One row per series, flight date and reason why its value may not represent its market (ours). Each day is judged
-- against the series' own recent past, so a small sample that is steady raises none, and nor does a real price shock.

{% set min_pull = var('doubt_min_pull') %}
{% set pull_factor = var('doubt_pull_factor') %}

with usual_days as (
    select * from {{ ref('usual_days') }}
),

series as (
    select * from {{ ref('series') }}
),

days as (
    select
        usual_days.*,
        series.region_a is not null as is_regional,
        series.series is not null and series.region_a is null as is_world,
        least(usual_days.usual_prices, usual_days.weekday_prices) as expected_prices,
        usual_days.usual_priced_share * usual_days.eligible as expected_priced,
        greatest(usual_days.usual_prices / nullif(usual_days.prices, 0), 1) as thinning,
        greatest(usual_days.daily, usual_days.usual_daily)
        / nullif(least(usual_days.daily, usual_days.usual_daily), 0) as jump
    from usual_days
    left join series on usual_days.series = series.series
),

-- World answers for its counts, lead times and rates through the series that it pools.
single as (
    select
        *,
        -- The lead times fall short of the window's ends, by more than so many of them could by chance.
        lead_span <= {{ var('doubt_span_share') }} * usual_lead_span
        and power(lead_span / usual_lead_span, lead_times) < {{ var('doubt_span_chance') }} as lacks_an_end
    from days
    where not is_world
),

own as (
    select
        series, flight_date, 'few_prices' as reason, cast(null as string) as subject,
        prices as observed, expected_prices as usual, cast(null as double) as amount
    from single
    where prices = 0 or {{ is_far_fewer('prices', 'expected_prices') }}

    union all

    select
        series, flight_date, 'low_priced_share' as reason, null as subject,
        priced_share as observed, usual_priced_share as usual, eligible as amount
    from single
    where prices > 0 and {{ is_far_fewer('prices', 'expected_priced') }}

    union all

    select
        series, flight_date, 'part_of_window' as reason, 'day(s) from first to last' as subject,
        lead_span as observed, usual_lead_span as usual, null as amount
    from single
    where lacks_an_end

    union all

    select
        series, flight_date, 'part_of_window' as reason, 'distinct day(s)' as subject,
        lead_times as observed, usual_lead_times as usual, null as amount
    from single
    where not lacks_an_end and {{ is_far_fewer('lead_times', 'usual_lead_times') }}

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

    -- One price pulls far harder than any usually does among so many, or a few do together, or it is most of a value
    -- that jumped. On a series' first day, n prices are taken to pull together by half of 1 over the root of n.
    select
        series, flight_date, 'one_price' as reason, top_itinerary as subject,
        top_share as observed, null as usual, top_price_usd as amount
    from days
    where
        top_pull > {{ min_pull }} + {{ pull_factor }} * usual_top_pull * thinning
        or joint_pull > {{ min_pull }}
        + {{ pull_factor }} * coalesce(usual_joint_pull * sqrt(thinning), 0.5 / sqrt(greatest(prices, 1)))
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
