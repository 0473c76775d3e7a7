-- A date on which tickets were lost or doubled. The tickets delivered must equal those screened, which must equal the
-- eligible plus the excluded; and each eligible ticket that has flown must be in the index's totals once.

{% set record_key = 'ticket_id, issue_date, source, contributor, received_date, transaction' %}

with set_aside as (
    select {{ record_key }}
    from {{ built_ticket_rows() }}
    where is_set_aside
),

-- A void with no issue date may join a sale, so only dated tickets can be counted.
delivered as (
    select distinct
        ticket_id,
        issue_date
    from {{ built_ticket_rows() }}
    anti join set_aside using ({{ record_key }})
    where issue_date > {{ undated() }}
),

counted as (
    select * from {{ ref('ticket_counts') }}
    where {{ in_touched_days('filed_under') }}
),

-- Each step is entered twice: what went in, and less what came out.
entries as (
    select 'screening' as step, issue_date as on_date, count(*) as tickets
    from delivered
    group by issue_date
    union all
    select 'screening' as step, issue_date as on_date, -count(*) as tickets
    from {{ of_touched_tickets(ref('screened_tickets')) }}
    where issue_date > {{ undated() }}
    group by issue_date

    union all
    select 'counting' as step, filed_under as on_date, count(*) as tickets
    from {{ ref('screened_tickets') }}
    where {{ in_touched_days('filed_under') }}
    group by filed_under
    union all
    select 'counting' as step, filed_under as on_date, -tickets as tickets
    from counted

    union all
    select 'pricing' as step, filed_under as on_date, tickets
    from counted
    where exclusion is null and filed_under < {{ built_as_of() }}
    union all
    select 'pricing' as step, flight_date as on_date, -eligible as tickets
    from {{ ref('leg_count_totals') }}
    semi join {{ ref('series') }} using (series)
    where {{ in_touched_days('flight_date') }}
)

select
    step,
    on_date,
    sum(tickets) as tickets_lost
from entries
group by step, on_date
having sum(tickets) <> 0
