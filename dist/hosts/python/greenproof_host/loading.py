"""Finds the user's factory, and says where their code failed."""

from __future__ import annotations

import importlib
import importlib.util
import os
import sys
import sysconfig
import traceback
from pathlib import Path
from types import ModuleType
from typing import Any

from .channel import describe


class Refusal(Exception):
    """The adapter does not keep to its contract."""

    def __init__(self, message: str, fix: str) -> None:
        super().__init__(message)
        self.fix = fix


def load_factory(target: str, name: str) -> Any:
    if os.path.isdir("src"):
        sys.path.append(os.path.abspath("src"))
    module = _import_file(Path(target)) if os.path.isabs(target) else importlib.import_module(target)
    if not hasattr(module, name):
        raise Refusal(f'The adapter has no "{name}"', "Name its factory after a colon, as in adapter.py:create_adapter.")
    return getattr(module, name)


def _import_file(path: Path) -> ModuleType:
    """A file in a package is imported as part of it, so that its relative imports work."""
    root = path.parent
    while (root / "__init__.py").is_file():
        root = root.parent
    sys.path.extend([str(root), str(path.parent)])
    name = ".".join(path.relative_to(root).with_suffix("").parts)
    if name in sys.modules:
        name = "greenproof_adapter"
    spec = importlib.util.spec_from_file_location(name, path)
    if spec is None or spec.loader is None:
        raise Refusal("The adapter is not a Python file", "End its name in .py.")
    # Dataclasses look their module up by name.
    module = sys.modules[name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    return module


def problem_of(error: Exception) -> dict[str, Any]:
    if isinstance(error, Refusal):
        return {"message": str(error), "fix": error.fix}
    if isinstance(error, SyntaxError):
        return {"message": f"SyntaxError: {error.msg}", "file": error.filename, "line": error.lineno}
    problem: dict[str, Any] = {"message": describe(error)}
    if isinstance(error, ModuleNotFoundError):
        problem["fix"] = f'Install it for {sys.executable}, or name another Python as "interpreter".'
    foreign = (os.path.dirname(__file__), sysconfig.get_path("stdlib"), sysconfig.get_path("purelib"), "<")
    for frame in traceback.extract_tb(error.__traceback__):
        if not frame.filename.startswith(foreign):
            problem.update(file=frame.filename, line=frame.lineno)
    return problem
