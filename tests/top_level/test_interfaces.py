"""What each folder offers. import-linter holds that others use nothing else, but cannot see behind an offer."""

import importlib

from engine_imports import imported_names, offered_names

AUDITS_AND_SEARCHES = {
    "tankcheck.audit.job",
    "tankcheck.audit.limit_search",
    "tankcheck.audit.remedies",
    "tankcheck.audit.run",
    "tankcheck.audit.trace",
    "tankcheck.audit.varying",
    "tankcheck.fleets.audit",
}


def test_every_offered_name_is_what_its_module_defines():
    """A name that is also a module's would give the module, once something had imported that."""
    modules = {definer: importlib.import_module(definer) for definer in offered_names().values()}

    for (folder, name), definer in offered_names().items():
        assert getattr(importlib.import_module(folder), name) is getattr(modules[definer], name)


def test_a_folder_offers_nothing_that_no_other_uses():
    used = {(imported.source, imported.name) for imported in imported_names()}

    assert offered_names()
    assert offered_names().keys() - used == set()


def test_a_report_starts_no_audit_or_search():
    definers = {imported.definer for imported in imported_names() if imported.importer.startswith("tankcheck.report")}

    assert definers & AUDITS_AND_SEARCHES == set()
    assert "tankcheck.audit.findings" in definers
    assert set(offered_names().values()) | {imported.source for imported in imported_names()} >= AUDITS_AND_SEARCHES
