"""Answers the supervisor's requests. All of the user's code runs on the main thread."""

from __future__ import annotations

import asyncio
import atexit
import contextlib
import os
import sys
import time
import traceback
from typing import Any

from .adapters import LOOP, Adapter, Turn, call, fields_of, member, settled
from .channel import Channel, describe
from .loading import load_factory, problem_of
from .tinkerloop import TinkerloopAdapter

WAIT_TO_BE_ENDED = 5


class Host:
    adapter: Adapter

    def __init__(self, channel: Channel) -> None:
        self.channel = channel
        self.requests = iter(channel)

    def serve(self) -> None:
        for request in self.requests:
            if "turn" in request and self._overlaps_turns():
                request = LOOP.run_until_complete(self._serve_together(request))
            if request is None or "close" in request:
                return self._close(request)
            self.channel.answer(request["id"], self._answer(request))

    def _overlaps_turns(self) -> bool:
        # On Windows, a read that waits on the channel holds up every write to it.
        return self.adapter.is_async and os.name != "nt"

    def _answer(self, request: dict[str, Any]) -> Any:
        if "start" in request:
            return self._start(request["start"])
        try:
            if "choose" in request:
                return self.adapter.choose(request["choose"])
            return fields_of(settled(self.adapter.send(Turn(request["turn"]))))
        except Exception as error:
            return {"step": "runtime", "problem": problem_of(error)} if "choose" in request else {"error": describe(error)}

    def _start(self, request: dict[str, Any]) -> dict[str, Any]:
        inherited = dict(os.environ)
        step = "adapter"
        try:
            factory = load_factory(request["target"], request["factory"])
            instance = call(factory, **request["runtime"]) if callable(factory) else factory
            kind = TinkerloopAdapter if member(instance, "send_user_turn") else Adapter
            self.adapter = kind(instance, request["user_id"])
            step = "preflight"
            answer = {**self.adapter.preflight(), "serial": not self._overlaps_turns()}
            step = "runtime"
            is_ready = member(answer["preflight"], "status") in (None, "ready")
            return {**answer, **self.adapter.runtime(request["runtime"])} if is_ready else answer
        except Exception as error:
            return {"step": step, "problem": problem_of(error)}
        finally:
            # An adapter may load keys of its own, which have to be redacted too.
            self.channel.answer(None, {"environment": dict(os.environ.items() - inherited.items())})

    async def _serve_together(self, request: dict[str, Any] | None) -> dict[str, Any] | None:
        """Answers turns side by side, and gives the first request that is none."""
        running = set()
        while request is not None and "turn" in request:
            task = LOOP.create_task(self._play(request))
            running.add(task)
            task.add_done_callback(running.discard)
            request = await LOOP.run_in_executor(None, next, self.requests, None)
        return request

    async def _play(self, request: dict[str, Any]) -> None:
        try:
            answer = fields_of(await self.adapter.send(Turn(request["turn"])))
        except (Exception, asyncio.CancelledError) as error:
            answer = {"error": describe(error)}
        self.channel.answer(request["id"], answer)

    def _close(self, request: dict[str, Any] | None) -> None:
        # Every result is in, and a failed clean-up changes none of them.
        with contextlib.suppress(Exception):
            self.adapter.close()
            atexit._run_exitfuncs()
        if request is not None:
            self.channel.answer(request["id"], {})
            # The supervisor finds what the adapter started through this process.
            time.sleep(WAIT_TO_BE_ENDED)


def main() -> None:
    code = 0
    try:
        Host(Channel()).serve()
    except SystemExit as wish:
        code = wish.code if isinstance(wish.code, int) else int(wish.code is not None)
        print(f"The adapter called sys.exit({wish.code!r})", file=sys.stderr)
    except BaseException:
        code = 1
        traceback.print_exc()
    # An ordinary exit would wait for the adapter's threads.
    os._exit(code)
