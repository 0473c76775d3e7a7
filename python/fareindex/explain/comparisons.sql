-- What the models `compared_days` and `comparisons` give a build, for the spans of days in the table `sides`.
-- A side's value is the mean over its days, and its divisor is the one that turns its mean RRPK into that value.

create table side_days as
select sides.period, sides.is_base, priced_days.*
from sides
inner join priced_days on priced_days.flight_date between sides.first and sides.last;

create table comparisons as
with means as (
    select
        series,
        period,
        is_base,
        min(flight_date) as first_flight_date,
        max(flight_date) as flight_date,
        max(priced_date) as priced_date,
        count(*) as days,
        avg(daily order by flight_date) as daily,
        avg(rrpk order by flight_date) as rrpk,
        case
            when min(divisor) = max(divisor) or max(daily) = 0 then max(divisor)
            else sum(rrpk order by flight_date) / sum(daily order by flight_date)
        end as divisor
    from side_days
    group by series, period, is_base
)

select later.*, base.*
from (from means where not is_base) as later
inner join (select columns(*) as 'base_\0' from means where is_base) as base
    on later.series = base.base_series and later.period = base.base_period;

create table compared_days as
select
    series,
    comparisons.flight_date,
    period,
    side_days.is_base,
    side_days.priced_date,
    1 / if(side_days.is_base, comparisons.base_days, comparisons.days) as share
from comparisons
inner join side_days using (series, period);
