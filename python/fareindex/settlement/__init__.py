"""For the users of an index: the price at which a period settles, and how well the index hedges a yield."""
