-- A date on which tickets were lost or doubled. The tickets delivered must equal those screened, which must equal the
-- eligible plus the excluded; and each eligible ticket that has flown must be in the index's totals once.

{% set record_key = 'ticket_id, issue_date, source, contributor, received_date, transaction' %}

with set_aside as (
    select {{ record_key }}
    from {{ built_ticket_rows() }}
    where is_set_aside
),

-- A void with no issue date may join a sale, so only dated tickets can be counted. A build does not read again the
-- rows of a ticket's earlier records.
delivered as (
    select distinct ticket_id, issue_date
    from {{ built_ticket_rows() }}
    anti join set_aside using ({{ record_key }})
    where issue_date > {{ undated() }}
    {% set records = in_this_build('dated_records') -%}
    {% if is_scoped() -%}
        union distinct
        select ticket_id, issue_date
        from {{ records }}
        semi join {{ planned('touched_tickets') }} using (ticket_id, issue_date)
        where
            issue_date > {{ undated() }}
            and received_date < (select min(since_date) from {{ planned('touched_tickets') }})
    {%- endif %}
),

counted as (
    select * from {{ built_rows('ticket_counts', 'touched_days') }}
),

-- Each step is entered twice: what went in, and less what came out.
entries as (
    select 'screening' as step, issue_date as on_date, count(*) as tickets
    from delivered
    group by issue_date
    union all
    select 'screening' as step, issue_date as on_date, -count(*) as tickets
    from {{ built_rows('screened_tickets', 'touched_tickets') }}
    where issue_date > {{ undated() }}
    group by issue_date

    union all
    select 'counting' as step, filed_under as on_date, count(*) as tickets
    from {{ built_rows('screened_tickets', 'touched_days') }}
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
    from {{ built_rows('leg_count_totals', 'touched_days') }} as totals
    where totals.series in (select series from {{ ref('series') }})
)

select
    step,
    on_date,
    sum(tickets) as tickets_lost
from entries
group by step, on_date
having sum(tickets) <> 0
