-- One row per contributor and flight date on which too few of its tickets of the last seven flight dates are quality
-- data (§4.6). Ours: a sound ticket is quality even if its cabin, regions or lead time are not ones that are indexed.

with ticket_counts as (
    select * from {{ ref('ticket_counts') }}
    where exclusion is distinct from 'withheld'
),

build as (
    select * from {{ ref('stg_build') }}
),

days as (
    select
        contributor,
        filed_under,
        sum(tickets) as tickets,
        sum(case
            when
                exclusion is null
                or exclusion in ('not_economy', 'mixed_region_pairs', 'region_not_indexed', 'outside_spot_window')
                then tickets
            else 0
        end) as quality_tickets
    from ticket_counts
    group by contributor, filed_under
),

-- Tickets too broken to have a flight date count against every day of their contributor alike.
shares as (
    select
        contributor,
        filed_under,
        sum(quality_tickets) over recent / sum(tickets) over recent as recent_share,
        sum(case when filed_under > {{ undated() }} then tickets else 0 end) over (partition by contributor)
        / sum(tickets) over (partition by contributor) as dated_share
    from days
    window recent as (
        partition by contributor order by {{ days_between(undated(), 'filed_under') }}
        range between {{ var('recent_days') - 1 }} preceding and current row
    )
)

select
    'quality_share' as monitor,
    nullif(shares.filed_under, {{ undated() }}) as alert_date,
    nullif(shares.contributor, '') as subject,
    shares.recent_share * shares.dated_share as observed,
    cast({{ var('min_quality_share') }} as double) as expected
from shares
inner join build on shares.filed_under < build.as_of
where
    (shares.filed_under > {{ undated() }} or shares.dated_share = 0)
    and round(shares.recent_share * shares.dated_share, 12) < {{ var('min_quality_share') }}
