-- One row per corporate action that may not do what its author meant.

with period as (
    select * from {{ ref('xal_period') }}
),

positions as (
    select * from {{ ref('xal_positions') }}
),

universe as (
    select * from {{ ref('stg_xal_universe') }}
)

select
    actions.date,
    actions.ticker,
    'idle_replacement' as kind,
    'it is no member, so nothing replaces it' as warning
from {{ ref('xal_actions') }} as actions
inner join period on actions.date > period.base_date
anti join positions on actions.stock_id = positions.replaced_stock_id and actions.date = positions.entry_date
where actions.action = 'replacement'
union all
select
    actions.ex_date as date,
    actions.ticker,
    'unknown_ticker' as kind,
    'it has an action but no prices' as warning
from {{ ref('stg_xal_actions') }} as actions
inner join period on actions.ex_date between period.base_date and period.last_close_date
anti join {{ ref('stg_xal_prices') }} as prices on actions.ticker = prices.ticker
union all
select
    actions.ex_date as date,
    actions.other_ticker as ticker,
    'not_in_universe' as kind,
    'this new ticker is not in the universe, so the next screens leave it out' as warning
from {{ ref('stg_xal_actions') }} as actions
semi join universe on actions.ticker = universe.ticker
anti join universe as renamed on actions.other_ticker = renamed.ticker
where actions.action = 'rename'
