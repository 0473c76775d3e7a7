-- One row per day on which a series' index, its eligible tickets, or the offers received stray from trend (§4.3).
-- The trend (ours) is the mean of the seven days before, times the weekday's factor: the mean of that weekday in the
-- four weeks before, over the mean of those weeks. Chance alone moves a small sample (ours): the index by
-- its usual standard error and a count by its square root, but neither by more than it has varied of late.

{% set weeks = var('trend_weeks') %}
{% set same_weekday = [] %}
{% for week in range(1, weeks + 1) %}
    {% do same_weekday.append('lag(observed, ' ~ 7 * week ~ ') over days') %}
{% endfor %}

with index_values as (
    select * from {{ ref('index_values') }}
),

standard_errors as (
    select * from {{ ref('standard_errors') }}
),

offers as (
    select * from {{ ref('price_counts') }}
    where kind = 'offers' and price_date > {{ undated() }}
),

build as (
    select * from {{ ref('stg_build') }}
),

spaced as (
    select price_date, lag(price_date) over (order by price_date) as previous_date
    from offers
),

-- A day with no offers counts as zero, so that a feed that stops is seen. The trend starts afresh after a long gap,
-- such as a stray old offer leaves.
search_dates as (
    select {{ each_day('max(spaced.price_date)', 'max(build.as_of) - 1') }} as search_date
    from spaced
    inner join build on spaced.price_date < build.as_of
    where coalesce({{ days_between('spaced.previous_date', 'spaced.price_date') }} > {{ var('stray_gap_days') }}, true)
),

measures as (
    select
        'index_trend' as monitor,
        series,
        flight_date as alert_date,
        daily as observed,
        standard_error as day_error
    from standard_errors
    union all
    select
        'ticket_trend' as monitor,
        series,
        flight_date as alert_date,
        eligible as observed,
        sqrt(eligible) as day_error
    from index_values
    union all
    select
        'offer_trend' as monitor,
        null as series,
        search_dates.search_date as alert_date,
        coalesce(sum(offers.itineraries), 0) as observed,
        sqrt(coalesce(sum(offers.itineraries), 0)) as day_error
    from search_dates
    left join offers on search_dates.search_date = offers.price_date
    group by search_dates.search_date
),

-- The sum of lags is null until every week is there. The usual error leaves out the last week, so that an absurd price
-- or a feed that stops cannot excuse itself.
trends as (
    select
        *,
        avg(observed) over (partition by monitor, series order by alert_date rows between 7 preceding and 1 preceding)
        * ({{ same_weekday | join(' + ') }}) / {{ weeks }}
        / nullif(avg(observed) over earlier, 0) as expected,
        least(avg(day_error) over usual, stddev_samp(observed) over usual) as usual_error
    from measures
    window
        days as (partition by monitor, series order by alert_date),
        earlier as (
            partition by monitor, series order by alert_date rows between {{ 7 * weeks }} preceding and 1 preceding
        ),
        usual as (
            partition by monitor, series order by alert_date rows between {{ 7 * weeks + 7 }} preceding and 8 preceding
        )
)

select
    monitor,
    alert_date,
    series,
    observed,
    round(expected, 12) as expected,
    -- The trend is a sample too, of seven days and of one day in each week.
    round(usual_error * sqrt(1 + 1e0 / 7 + 1e0 / {{ weeks }}), 12) as standard_error
from trends
where abs({{ relative_change('observed', 'expected') }}) >= case
    when monitor = 'index_trend' then {{ var('index_trend_tolerance') }}
    else {{ var('volume_trend_tolerance') }}
end
