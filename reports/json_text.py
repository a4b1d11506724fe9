"""JSON that stays valid when a number is missing or infinite."""

import json
import re

_STRING_OR_CONSTANT = re.compile(r'"(?:[^"\\]|\\.)*"|-?Infinity|NaN')
_SPELLINGS = {"NaN": "null", "Infinity": "1e999", "-Infinity": "-1e999"}


def to_json(data: object) -> str:
    """A missing number is null. An infinite one is 1e999, which Python and JavaScript both read as infinity."""
    try:
        return json.dumps(data, ensure_ascii=False, allow_nan=False)
    except ValueError:
        text = json.dumps(data, ensure_ascii=False)
        return _STRING_OR_CONSTANT.sub(lambda match: _SPELLINGS.get(match[0], match[0]), text)
