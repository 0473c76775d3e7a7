-- One row per series and flight date that lies apart from its history, as that of a ticket dated 2012 for 2021 does
-- (ours). A long gap parts the dates with data into spells. Before the first full spell and after the last, one with
-- hardly any itineraries is stray. The regional series and World share their spells, and a market adds its own days.

with all_series as (
    select * from {{ ref('all_series') }}
),

days as (
    select
        all_series.series,
        totals.flight_date,
        sum(totals.eligible + totals.stand_ins) as itineraries,
        sum(case when totals.series = all_series.series then totals.eligible + totals.stand_ins else 0 end) as own
    from {{ ref('leg_count_totals') }} as totals
    inner join all_series as parts on totals.series = parts.series
    inner join all_series on parts.series = all_series.series or parts.kind = 'regional'
    group by all_series.series, totals.flight_date
),

spaced as (
    select *, lag(flight_date) over (partition by series order by flight_date) as previous_date
    from days
),

numbered as (
    select
        *,
        count(case when {{ days_between('previous_date', 'flight_date') }} > {{ var('stray_gap_days') }} then 1 end)
            over (partition by series order by flight_date) as spell
    from spaced
),

spells as (
    select
        series,
        spell,
        2 * sum(itineraries) < max(sum(itineraries)) over (partition by series)
        and sum(itineraries) <= greatest(
            {{ var('stray_itineraries') }},
            {{ var('stray_day_share') }} * max(sum(itineraries) / count(*)) over (partition by series)
        ) as is_slight
    from numbered
    group by series, spell
),

histories as (
    select series, min(spell) as first_spell, max(spell) as last_spell
    from spells
    where not is_slight
    group by series
)

select
    numbered.series,
    numbered.flight_date,
    cast(numbered.own as bigint) as itineraries
from numbered
inner join histories on numbered.series = histories.series
where numbered.spell not between histories.first_spell and histories.last_spell
