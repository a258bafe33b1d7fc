"""The JSON Schemas with which an editor completes rule files and tank files, and the schema of a record."""

import json
from typing import Any

from ..audit import Record
from ..language import RuleFile
from ..model import Vocabulary

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def rule_schema() -> str:
    return _as_text(_loosened_for_editors(RuleFile.model_json_schema()))


def tank_schema(vocabulary: Vocabulary) -> str:
    return _as_text(vocabulary.model.model_json_schema())


def record_schema() -> str:
    return _as_text(Record.model_json_schema())


def _as_text(schema: dict[str, Any]) -> str:
    return json.dumps(_DIALECT | schema, indent=1) + "\n"


def _loosened_for_editors(schema: Any) -> Any:
    """A schema that also accepts what an editor makes of a sound rule file.

    An editor takes 5.10 for a number, though tankcheck reads text. The models of a rule file mark their other
    shorthands: `x-or-keys` where a list may stand for a mapping, and `x-one-or-more` where one item may for a list.
    """
    if isinstance(schema, list):
        return [_loosened_for_editors(item) for item in schema]
    if not isinstance(schema, dict):
        return schema
    loosened = {key: _loosened_for_editors(value) for key, value in schema.items()}
    if "const" in loosened:
        return {"enum": [loosened["const"], int(loosened["const"])]}
    if loosened.get("type") == "string" and "enum" not in loosened:
        loosened["type"] = ["string", "number", "boolean"]
    if loosened.pop("x-or-keys", False):
        loosened["type"] = ["object", "array"]
    if loosened.pop("x-one-or-more", False):
        return {"description": loosened.get("description", ""), "anyOf": [loosened["items"], loosened]}
    return loosened
