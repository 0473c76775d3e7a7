"""Running the dbt project on a workspace."""
