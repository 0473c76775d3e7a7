"""What the models' codes mean. Names in braces are vars."""

EXCLUSIONS = {
    "withheld": "a decision keeps out the ticket (§4.1), or its contributor, carrier or country (§6.2)",
    "incomplete": "a required field is blank, or its flights are not numbered 1 to n (§3.1)",
    "not_issued": "it is only a booking, or was voided or refunded before the flight (§3.0)",
    "modification": "it is an exchange or a fee (§3.0)",
    "not_scheduled": "a flight is a charter or private (§3.0)",
    "too_many_flights": "it has more than {max_flights} flights (§3.0)",
    "not_air": "a leg is not flown (§3.0)",
    "unknown_airport": "an airport is not in the list (§6.1.4)",
    "unknown_carrier": "a carrier is not in the list (§6.1.4)",
    "late": "its record arrived on or after its flight date (§3.0)",
    "not_economy": "a flight is not in economy (§3.0)",
    "air_miles": "it is an award, or cost under {air_miles_usd_per_flight} USD a flight (§3.0)",
    "mixed_region_pairs": "its trip points lie in three or more regions (§5.1)",
    "region_not_indexed": "no series covers its pair of regions (§5.1)",
    "outside_spot_window": "it was issued too long, or too shortly, before the flight (§3.0)",
}
FARE_OUTCOMES = {
    "beyond_reach": "Their flights lie beyond the reach of the searches, so the index by flight date stops "
    "short of them: a few days of searches cannot tell a later flight from a longer lead time. More days of "
    "searching will bring them in, since each adds {price_reach_factor} days of reach.",
    "implausible": "They are implausible: over {price_outlier_ratio} times above or below the usual price of "
    "that trip in that week. The daily price per km has no such rule.",
    "no_weight": "Their routes have no weight in market_weights.csv.",
    "not_linked": "Their days share no trip with the earlier days of the index.",
}
VERDICTS = {
    "agrees": "retained; of its offered and transacted prices, the higher is within {agreement_ratio} times "
    "the lower",
    "near_model": "retained; its offered price is near the model's",
    "unchallenged": "retained; there is no model and no transacted price to check its offered price against",
    "discarded": "not retained; neither a transacted price nor a model supports its offered price",
    "unmatched": "not retained; it has no offered price",
}
STATUSES = {
    "standard": "enough tickets, and enough of them retained",
    "low_volume": "fewer tickets than §4.6 asks for",
    "price_waterfall": "too few tickets retained, so the others take their transacted prices",
    "insufficient": "too few tickets, and too few of them retained",
    "offers_only": "offers stand in for tickets",
    "carried_forward": "nothing was priced, so the previous value is repeated",
}
