"""Which of a plan's rules an audit reports and judges."""

import fnmatch
from collections.abc import Sequence

from ..errors import InputError, quoted, suggestion
from ..plan import Plan, Rule


def chosen_rules(plan: Plan, only: Sequence[str] = ()) -> list[Rule]:
    """The rules of the selected packs, or those of them that match one of the patterns of `--only`."""
    rules = [rule for rule in plan.rules.values() if rule.selected]
    if not only:
        return rules
    matching: set[str] = set()
    for pattern in only:
        matches = {rule.id for rule in rules if fnmatch.fnmatchcase(rule.id, pattern)}
        if not matches:
            raise _no_match_error(pattern, rules, plan)
        matching |= matches
    return [rule for rule in rules if rule.id in matching]


def _no_match_error(pattern: str, rules: list[Rule], plan: Plan) -> InputError:
    ids = [rule.id for rule in rules]
    families = {rule.id.rpartition(".")[0] + ".*" for rule in rules}
    hint = suggestion(pattern, [*ids, *families])
    return InputError(f"--only: {quoted(pattern)} matches no rule of {', '.join(plan.codes)}.{hint}")
