"""What the commands print. The layers below return data, and these modules word it."""
