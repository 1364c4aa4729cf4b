"""Greenproof's own contract: an object with send(turn), and optionally preflight, runtime and close."""

from __future__ import annotations

import asyncio
import inspect
from collections.abc import Mapping
from typing import Any

from .channel import plain
from .frameworks import fields_of_framework
from .loading import Refusal

LOOP = asyncio.new_event_loop()
asyncio.set_event_loop(LOOP)


class Turn(dict):
    """Both turn["text"] and turn.text work."""

    def __getattr__(self, name: str) -> Any:
        if name not in self:
            raise AttributeError(name)
        return self[name]


def member(owner: Any, name: str) -> Any:
    return owner.get(name) if isinstance(owner, Mapping) else getattr(owner, name, None)


def settled(value: Any) -> Any:
    """No loop runs around synchronous code, which may want to start one of its own."""
    return LOOP.run_until_complete(value) if inspect.isawaitable(value) else value


def call(function: Any, **offered: Any) -> Any:
    """Calls a function that may be absent, with those of the arguments that it takes."""
    if function is None:
        return None
    parameters = inspect.signature(function).parameters
    takes_all = any(parameter.kind is parameter.VAR_KEYWORD for parameter in parameters.values())
    return settled(function(**{name: value for name, value in offered.items() if takes_all or name in parameters}))


def fields_of(result: Any) -> Mapping[str, Any]:
    """What `send` returned, as the fields of an answer."""
    if isinstance(result, str):
        return {"reply": result}
    value = fields_of_framework(result) or plain(result)
    if isinstance(value, list):
        return {"messages": value}
    return value if isinstance(value, dict) else {"reply": None if isinstance(value, str) else value}


class Adapter:
    def __init__(self, instance: Any, user_id: str) -> None:
        self.instance = instance
        self.user_id = user_id
        self.is_async = inspect.iscoroutinefunction(member(instance, "send"))

    def preflight(self) -> dict[str, Any]:
        if not callable(member(self.instance, "send")):
            raise Refusal("What the factory returned has no send method", "Return an object with send(turn).")
        return {"preflight": call(member(self.instance, "preflight"), user_id=self.user_id)}

    def runtime(self, _wanted: Mapping[str, str]) -> dict[str, Any]:
        return {"runtime": call(member(self.instance, "runtime"))}

    def send(self, turn: Turn) -> Any:
        return member(self.instance, "send")(turn)

    def close(self) -> None:
        call(member(self.instance, "close"))
