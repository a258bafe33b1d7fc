"""Writes data as a rule file, laid out as an author would."""

from typing import Any

import yaml

_LONGEST_ONE_LINE_MAPPING = 110
_LINE_WIDTH = 120


class _RuleFileDumper(yaml.SafeDumper):
    """A rule file's values are all read as text, so a number needs no quotes. Only short mappings share a line."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return tag if tag.endswith((":null", ":map", ":seq")) else "tag:yaml.org,2002:str"

    def represent_data(self, data: Any) -> Any:
        if isinstance(data, bool | int | float):
            data = str(data).lower()
        node = super().represent_data(data)
        if isinstance(data, dict) and len(str(data)) > _LONGEST_ONE_LINE_MAPPING:
            node.flow_style = False  # type: ignore[attr-defined]
        return node


def rule_file_text(data: Any) -> str:
    return yaml.dump(
        data,
        Dumper=_RuleFileDumper,
        sort_keys=False,
        allow_unicode=True,
        width=_LINE_WIDTH,
        default_flow_style=None,
    )
