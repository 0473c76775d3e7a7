-- One row per flown ticket that is priced, with its model price and its verdict (§5.1; the model is
-- ours). A matched ticket is retained if its offered price is near its transacted price or near the model's.

with itineraries as (
    select * from {{ ref('matched_itineraries') }}
),

fits as (
    select * from {{ ref('cross_reference_fits') }}
),

modelled as (
    select
        itineraries.*,
        fits.intercept
        + fits.per_ln_km * {{ ln_km('itineraries.km') }}
        + fits.per_flight * itineraries.flights
        + fits.per_lead_day * itineraries.lead_days as ln_model_usd,
        greatest(
            {{ dated_var('model_residuals', 'itineraries.flight_date') }} * fits.rms_residual,
            ln({{ dated_var('agreement_ratio', 'itineraries.flight_date') }})
        ) as tolerance
    from itineraries
    left join fits on itineraries.series = fits.series and itineraries.flight_date = fits.flight_date
),

judged as (
    select
        *,
        case
            when offered_usd is null then 'unmatched'
            when agrees then 'agrees'
            when abs(ln(offered_usd) - ln_model_usd) <= tolerance then 'near_model'
            when ln_model_usd is null and transacted_usd is null then 'unchallenged'
            else 'discarded'
        end as verdict
    from modelled
)

select
    ticket_id,
    issue_date,
    is_eligible,
    series,
    flights,
    km,
    lead_days,
    route,
    carrier,
    contributor,
    transacted_usd,
    transacted_currency,
    offered_usd,
    offered_currency,
    exact_flights,
    average_flights,
    exp(ln_model_usd) as model_usd,
    verdict,
    verdict not in ('unmatched', 'discarded') as is_retained,
    flight_date
from judged
