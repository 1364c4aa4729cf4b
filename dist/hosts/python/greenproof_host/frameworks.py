"""The results of agent frameworks, known by duck typing. LangGraph's state is plain messages already."""

from __future__ import annotations

import json
from typing import Any

from .channel import plain

# The OpenAI Agents SDK hands a tool's exception to the model as ordinary output that starts so.
AGENTS_TOOL_ERROR = ("An error occurred while running the tool", "An error occurred while parsing tool arguments")


def fields_of_framework(result: Any) -> dict[str, Any] | None:
    """This turn's messages, output and usage, if the result is one of a framework."""
    if hasattr(result, "new_items") and hasattr(result, "final_output"):
        return _from_agents_sdk(result)
    if callable(getattr(result, "new_messages", None)) and hasattr(result, "output"):
        return _from_pydantic_ai(result)
    return None


def _from_agents_sdk(result: Any) -> dict[str, Any]:
    if not getattr(result, "is_complete", True):
        raise TypeError("The streamed run has not finished. Read its stream_events() to the end, then return it")
    items = [plain(item.raw_item) for item in result.new_items]
    for item in items:
        if isinstance(item, dict) and str(item.get("output")).startswith(AGENTS_TOOL_ERROR):
            item["is_error"] = True
    return _fields(items, result.final_output, [response.usage for response in result.raw_responses])


def _from_pydantic_ai(result: Any) -> dict[str, Any]:
    messages = result.new_messages()
    # Structured output comes as a call of a tool that the framework makes up.
    made_up = getattr(result, "_output_tool_name", None)
    parts = [part for message in messages for part in message.parts]
    items = [_pydantic_item(part) for part in parts if getattr(part, "tool_name", None) not in (None, made_up)]
    return _fields(items, result.output, [message.usage for message in messages if message.kind == "response"])


def _pydantic_item(part: Any) -> dict[str, Any]:
    if part.part_kind.endswith("tool-call"):
        return {"type": "function_call", "call_id": part.tool_call_id, "name": part.tool_name, "arguments": part.args}
    is_error = not part.part_kind.endswith("tool-return") or getattr(part, "outcome", "success") != "success"
    return {"type": "function_call_output", "call_id": part.tool_call_id, "output": part.content, "is_error": is_error}


def _fields(items: list[Any], output: Any, usages: list[Any]) -> dict[str, Any]:
    data = None if isinstance(output, str) else plain(output)
    text = output if isinstance(output, str) else "" if data is None else json.dumps(data, ensure_ascii=False)
    fields: dict[str, Any] = {"messages": [*items, {"role": "assistant", "content": text}]}
    counts = [(getattr(usage, "input_tokens", 0), getattr(usage, "output_tokens", 0)) for usage in usages]
    # Both frameworks count zero for a model that reports nothing.
    if counts and all(any(pair) for pair in counts):
        fields["usage"] = {"input_tokens": sum(pair[0] for pair in counts), "output_tokens": sum(pair[1] for pair in counts)}
    return fields if data is None else {**fields, "data": data}
