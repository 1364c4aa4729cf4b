"""Lines of JSON on descriptor 3, which leaves stdout to the user's logs."""

from __future__ import annotations

import dataclasses
import enum
import json
import math
import os
from collections.abc import Iterator, Mapping
from typing import Any

DESCRIPTOR = 3
MAX_REPLY_BYTES = 16 * 1024 * 1024


class Channel:
    def __init__(self) -> None:
        os.set_inheritable(DESCRIPTOR, False)
        self._input = os.fdopen(DESCRIPTOR, "rb")
        self._output = os.fdopen(os.dup(DESCRIPTOR), "wb")

    def __iter__(self) -> Iterator[dict[str, Any]]:
        return map(json.loads, self._input)

    def answer(self, request_id: str | None, fields: Mapping[str, Any]) -> None:
        try:
            line = _encode({**fields, "id": request_id})
        except Exception as error:
            line = _encode({"id": request_id, "refused": f"The reply cannot be written as JSON ({describe(error)})"})
        if len(line) > MAX_REPLY_BYTES:
            line = _encode({"id": request_id, "refused": "The reply is larger than 16 MiB, and was refused."})
        self._output.write(line + b"\n")
        self._output.flush()


def describe(error: BaseException) -> str:
    return f"{type(error).__name__}: {error}"


def plain(value: Any) -> Any:
    """A value as JSON can hold it."""
    if isinstance(value, enum.Enum):
        return plain(value.value)
    if isinstance(value, float) and not math.isfinite(value):
        return str(value)
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, Mapping):
        return {str(key): plain(item) for key, item in value.items()}
    if isinstance(value, tuple) and hasattr(value, "_asdict"):
        return plain(value._asdict())
    if isinstance(value, (list, tuple, set, frozenset)):
        return [plain(item) for item in value]
    return _plain_object(value)


def _plain_object(value: Any) -> Any:
    if dataclasses.is_dataclass(value) and not isinstance(value, type):
        return {field.name: plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    for method in ("model_dump", "isoformat", "tolist"):
        if callable(getattr(value, method, None)):
            return plain(getattr(value, method)())
    if isinstance(value, bytes):
        return value.decode("utf-8", "replace")
    # Not text, so that an object which `send` returns by mistake is never taken for the reply.
    if type(value).__str__ is object.__str__:
        return {name: _shallow(item) for name, item in getattr(value, "__dict__", {}).items() if name[:1] != "_"}
    return str(value)


def _shallow(value: Any) -> Any:
    """An arbitrary object may lead to a whole client, or back to itself."""
    is_data = value is None or isinstance(value, (str, int, float, Mapping, list, tuple))
    return plain(value) if is_data or dataclasses.is_dataclass(value) else repr(value)


def _encode(frame: Mapping[str, Any]) -> bytes:
    # The replacement of a lone surrogate is also its escape in JSON.
    return json.dumps(plain(frame), ensure_ascii=False).encode("utf-8", "backslashreplace")
