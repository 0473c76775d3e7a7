-- Warns while an index, its tickets or the offers stray from trend (§4.3).

{{ config(severity='warn') }}

select * from {{ ref('alerts') }}
where is_current and monitor in ('index_trend', 'ticket_trend', 'offer_trend')
