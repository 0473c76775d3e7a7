"""The models' layers, as dbt's manifest shows them."""

import duckdb
import pytest

from fareindex.build.project import Project
from support import copy_of

ROOT = Project.built_in().root
# The model of the plan that each scope is read from.
PLANS = {
    "due_dates": [
        "touched_days",
        "refiled_days",
        "restated_days",
        "wanted_searches",
        "wanted_offers",
        "judged_days",
        "usual_days",
    ],
    "touched_tickets": ["touched_tickets", "touched_records", "touched_rows"],
    "wanted_flights": ["wanted_flights", "flights_for_trips"],
    "due_comparisons": ["due_comparisons", "compared_days"],
}
# Every way to learn of this build or an earlier one goes through one of these.
KNOWING = {"fetch", "can_query", "in_workspace", "slice_of"}


@pytest.fixture(scope="module")
def outline():
    return Project.built_in().outline


def models_in(folder):
    return {path.stem for path in (ROOT / "models" / folder).rglob("*") if path.suffix in (".sql", ".py")}


def is_sliced(model):
    return model.materialized in ("working", "working_view") or "redone_for" in model.meta


def test_only_the_incremental_models_know_of_deliveries_and_builds(outline):
    plain = models_in("rule_book") | models_in("additions")
    assert len(plain) > 60
    for name in plain:
        model = outline.models[name]
        assert not KNOWING & outline.called({*model.macros} - {"ref", "var"}, "duckdb").keys(), name
        assert not {"stg_deliveries", "delivered_days", *PLANS} & {*model.parents}, name
        for word in ("config(", "hook", "is_incremental", "target.", "/*+", "delivery_id"):
            assert word not in model.code, (name, word)


def test_only_staging_touches_a_source(outline):
    readers = {name for name, model in outline.models.items() if "source" in model.macros}
    assert "stg_ticket_flights" in readers
    assert readers <= models_in("staging") | models_in("equity/staging")


def test_a_model_runs_after_the_plan_of_each_scope_that_it_names(outline):
    plan_of = {scope: plan for plan, scopes in PLANS.items() for scope in scopes}
    for name, model in outline.models.items():
        reads = model.meta.get("reads", {})
        scopes = {*reads.values(), model.meta.get("redone_for"), model.meta.get("passes_on")} - {None}
        assert {plan_of[scope] for scope in scopes} <= outline.upstream([name]).keys(), name
        assert reads.keys() <= {*model.parents}, name
        assert is_sliced(model) or not scopes, name
        # Its scope is written into the view, so each build must make it again.
        assert not (reads and model.materialized == "working_view") or "scoped" in model.tags, name


def test_every_model_gives_all_of_its_rows_after_a_build(conformance_workspace, outline, tmp_path):
    """Each kept table is what its plain select gives over all history, and so each view under it is whole."""
    workspace = copy_of(conformance_workspace, tmp_path / "workspace")
    compiled = {path.stem: path for path in (workspace.scratch / "duckdb/target/compiled").rglob("*.sql")}
    kept = [name for name, model in outline.models.items() if "redone_for" in model.meta and name in compiled]
    assert {"package_medians", "matched_itineraries", "screened_tickets"} <= {*kept}
    with duckdb.connect(workspace.database, read_only=True) as connection:
        # There are no markets here, and so no price index.
        for name in {*kept} - {"market_tickets", "searched_fares"}:
            plain, stored = connection.sql(compiled[name].read_text()), connection.table(name)
            rows = stored.order("all").fetchall()
            assert rows == plain.select(*stored.columns).order("all").fetchall() != [], name
        let_go = "select count(*) from package_medians where search_date < (select min(search_date) from {})"
        assert connection.sql(let_go.format("package_medians__kept")).fetchall() != [(0,)]
