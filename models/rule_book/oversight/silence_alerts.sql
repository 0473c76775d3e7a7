-- One row per feed (tickets or offers) and contributor that has sent nothing for longer than its usual gap (§6.2.2),
-- dated on its last day. Ours: the usual gap is the second longest of its latest gaps, which allows for weekends and
-- learns nothing from one outage, by whichever sign of life is the rarest. A withheld contributor is not expected.

with gaps as (
    select
        *,
        {{ days_between('lag(sent_date) over (partition by kind, contributor, sign order by sent_date)', 'sent_date') }}
            as gap_days,
        row_number() over (partition by kind, contributor, sign order by sent_date desc) as recency,
        max(sent_date) over (partition by kind, contributor) as last_date
    from {{ ref('sending_days') }}
),

ranked as (
    select
        *,
        row_number() over (partition by kind, contributor, sign order by gap_days desc) as length_rank,
        count(*) over (partition by kind, contributor, sign) as known_gaps
    from gaps
    where recency <= {{ var('silence_usual_gaps') }} and gap_days <= {{ var('stray_gap_days') }}
),

habits as (
    select kind, contributor, last_date, max(gap_days) as usual_gap_days
    from ranked
    where length_rank > 1 or known_gaps < {{ var('silence_first_gaps') }}
    group by kind, contributor, last_date
),

withheld as (
    select name as contributor from {{ ref('stg_withheld_data') }}
    where kind = 'contributor' and last_flight_date = {{ end_of_time() }}
),

expected_feeds as (
    select habits.* from habits
    anti join withheld using (contributor)
)

select
    case when feeds.kind = 'tickets' then 'silent_tickets' else 'silent_offers' end as monitor,
    feeds.last_date as alert_date,
    nullif(feeds.contributor, '') as subject,
    {{ days_between('feeds.last_date', 'build.as_of') }} as observed,
    feeds.usual_gap_days as expected
from expected_feeds as feeds
inner join {{ ref('stg_build') }} as build
    on {{ days_between('feeds.last_date', 'build.as_of') }} > feeds.usual_gap_days + {{ var('silence_grace_days') }}
