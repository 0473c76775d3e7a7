"""The append-only record of publications and decisions (§4.4). It lies outside the database."""
