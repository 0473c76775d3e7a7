"""Single values as people write them: dates, amounts, places and routes."""
