"""`booklet cases`: generated cases in the form that a vessel file takes."""

import json
from collections.abc import Sequence
from typing import Any

import yaml

from booklet.vessel.schema import Case


def _plain(cases: Sequence[Case]) -> dict[str, Any]:
    members = [case.model_dump(mode="json", exclude_none=True) for case in cases]
    for member in members:
        member["tanks"] = {key: f"{filling:.12g}%" for key, filling in member["tanks"].items()}
        for item in member["items"]:
            # Nine decimals drop the arithmetic's noise and move no result.
            item |= {key: round(v, 9) + 0.0 for key, v in item.items() if isinstance(v, float)}
    return {"cases": members}


def as_json(cases: Sequence[Case]) -> str:
    return json.dumps(_plain(cases), indent=1, ensure_ascii=False)


def as_yaml(cases: Sequence[Case]) -> str:
    return yaml.safe_dump(
        _plain(cases), allow_unicode=True, sort_keys=False, default_flow_style=None, width=100
    ).rstrip()
