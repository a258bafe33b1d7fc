"""The JSON Schemas with which an editor completes rule files and tank files, and the schema of a record."""

import json
from typing import Any

from ..audit.record import Record
from ..language.schema import RuleFile
from ..model.vocabulary import Vocabulary

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}


def _as_editors_see_it(schema: Any) -> Any:
    """An editor takes 5.10 for a number, though tankcheck reads text; and one item may stand for a list."""
    if isinstance(schema, list):
        return [_as_editors_see_it(part) for part in schema]
    if not isinstance(schema, dict):
        return schema
    schema = {key: _as_editors_see_it(part) for key, part in schema.items()}
    if "const" in schema:
        return {"enum": [schema["const"], int(schema["const"])]}
    if schema.get("type") == "string" and "enum" not in schema:
        schema["type"] = ["string", "number", "boolean"]
    if schema.pop("x-or-keys", False):
        schema["type"] = ["object", "array"]
    if schema.pop("x-one-or-more", False):
        return {"description": schema.get("description", ""), "anyOf": [schema["items"], schema]}
    return schema


def rule_schema() -> str:
    return json.dumps(_DIALECT | _as_editors_see_it(RuleFile.model_json_schema()), indent=1) + "\n"


def tank_schema(vocabulary: Vocabulary) -> str:
    return json.dumps(_DIALECT | vocabulary.model.model_json_schema(), indent=1) + "\n"


def record_schema() -> str:
    return json.dumps(_DIALECT | Record.model_json_schema(), indent=1) + "\n"
