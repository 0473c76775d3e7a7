-- One row if the index cannot start from its base date and level (§1), and none if it can.

with period as (
    select * from {{ ref('xal_period') }}
),

quarters as (
    select * from {{ ref('xal_trading_days') }}
    where is_reference_date
),

filled as (
    select distinct reference_date from {{ ref('xal_positions') }}
),

judged as (
    select
        cast(null as string) as ticker,
        period.base_date as date,
        case
            when quarters.date is null then 'the base date is outside the NYSE calendar'
            when period.base_date <> quarters.date
                then 'the base date is not a reference date; that of the quarter is ' || cast(quarters.date as string)
            when period.base_date > period.last_close_date
                then 'the base date is after the last close, ' || cast(period.last_close_date as string)
            when period.base_level <= 0 then 'the base level is not above zero'
            when filled.reference_date is null
                then 'no stock is listed or passes the screens on the base date; check --base-date'
        end as problem
    from period
    left join quarters on date_trunc('quarter', period.base_date) = date_trunc('quarter', quarters.date)
    left join filled on period.base_date = filled.reference_date
)

select * from judged
where problem is not null
