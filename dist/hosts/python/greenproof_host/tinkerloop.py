"""Tinkerloop's contract, called by duck typing."""

from __future__ import annotations

import contextlib
import copy
import dataclasses
from collections.abc import Mapping
from types import SimpleNamespace
from typing import Any

from .adapters import Adapter, Turn, call, member, settled
from .channel import describe
from .loading import Refusal


class TinkerloopAdapter(Adapter):
    def preflight(self) -> dict[str, Any]:
        return {"preflight": self._ask("preflight"), "adapter": self._ask("run_metadata")}

    def runtime(self, wanted: Mapping[str, str]) -> dict[str, Any]:
        self.resolved = self._ask("runtime_spec")
        self.candidates = [self.resolved] if self.resolved is not None else list(self._ask("runtime_candidates") or [])
        if wanted:
            return self._select(self._overridden(wanted), "override")
        if len(self.candidates) > 1:
            return {"candidates": self.candidates}
        return self._select(self.candidates[0], "resolved") if self.candidates else {}

    def choose(self, index: int) -> dict[str, Any]:
        return self._select(self.candidates[index], "interactive_candidate")

    def send(self, turn: Turn) -> dict[str, Any]:
        recorder = self._ask("trace_recorder")
        reply = None
        try:
            with recorder if recorder is not None else contextlib.nullcontext():
                reply = {"reply": settled(self._send_user_turn(turn))}
        except Exception as error:
            if reply is None:
                raise
            return {**reply, "trace_error": str(member(recorder, "capture_error") or describe(error))}
        calls, error = member(recorder, "calls"), member(recorder, "capture_error")
        return {"reply": None, **(reply or {}), "tool_calls": calls, "trace_error": error and str(error)}

    def _send_user_turn(self, turn: Turn) -> Any:
        return self.instance.send_user_turn(user_id=turn.user_id, user_text=turn.text, correlation_id=turn.correlation_id)

    def _ask(self, name: str) -> Any:
        return call(member(self.instance, name), user_id=self.user_id)

    def _select(self, spec: Any, mode: str) -> dict[str, Any]:
        if hasattr(self.instance, "select_runtime"):
            settled(self.instance.select_runtime(spec))
        metadata = {"runtime_selection_mode": mode, "resolved_runtime": self.resolved}
        if self.resolved is None and mode != "override":
            metadata["runtime_candidates"] = self.candidates
        return {"runtime": spec, "adapter": self._ask("run_metadata"), "metadata": metadata}

    def _overridden(self, wanted: Mapping[str, str]) -> Any:
        if not hasattr(self.instance, "select_runtime"):
            raise Refusal("The adapter has no select_runtime", "Add it, or leave out --inner-provider and --inner-model.")
        fitting = [one for one in self.candidates if any(member(one, key) == value for key, value in wanted.items())]
        blank = SimpleNamespace(provider=None, model=None, confidence="high", reason="", details={})
        spec = [*fitting, *self.candidates, blank][0]
        changes = {**wanted, "source": "cli_override"}
        if dataclasses.is_dataclass(spec):
            return dataclasses.replace(spec, **{key: value for key, value in changes.items() if hasattr(spec, key)})
        spec = copy.copy(spec)
        (spec if isinstance(spec, dict) else vars(spec)).update(changes)
        return spec
