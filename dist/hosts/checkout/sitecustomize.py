"""Makes imports that an editable install points at the working tree load from a checkout of other code.

Python runs a module of this name at start-up, after the .pth files that editable installs leave.
The folders are named in a file beside it, since variables would show every process that it is in a checkout.
"""

import importlib.machinery
import importlib.util
import os
import sys
from typing import Optional, Sequence

HERE = os.path.dirname(os.path.realpath(__file__))
with open(os.path.join(HERE, "roots"), encoding="utf-8") as roots:
    WORKING_TREE, CHECKOUT, PYTHON_HOST = roots.read().split("\0")


def is_inside(folder: str, path: str) -> bool:
    return path == folder or path.startswith(folder + os.sep)


def relocate(path: str) -> str:
    """A path into the working tree's own code, as a path into the checkout. Any other stays as it is."""
    real = os.path.realpath(path)
    installed = {"site-packages", "dist-packages", "node_modules"}.intersection(real[len(WORKING_TREE):].split(os.sep))
    own = (os.path.realpath(sys.base_prefix), HERE, PYTHON_HOST, CHECKOUT)
    if not is_inside(WORKING_TREE, real) or installed:
        return path
    if any(is_inside(WORKING_TREE, folder) and is_inside(folder, real) for folder in own):
        return path
    return CHECKOUT + real[len(WORKING_TREE):]


class RelocatingFinder:
    """Corrects the finders that some build back ends install in place of a path."""

    def __init__(self, finder: object) -> None:
        self.finder = finder

    def __getattr__(self, name: str) -> object:
        return getattr(self.finder, name)

    def __repr__(self) -> str:
        return repr(self.finder)

    def find_spec(
        self, name: str, path: Optional[Sequence[str]] = None, target: object = None
    ) -> Optional[importlib.machinery.ModuleSpec]:
        spec = self.finder.find_spec(name, path, target)
        if spec is None or not spec.has_location or relocate(spec.origin) == spec.origin:
            return spec
        origin = relocate(spec.origin)
        return importlib.util.spec_from_file_location(name, origin) if os.path.exists(origin) else None


def relocate_finders() -> None:
    for name, module in list(sys.modules.items()):
        if not name.startswith("__editable__"):
            continue
        # The tables of setuptools. Corrected at the source, they also find what only the checkout has.
        mapping, namespaces = getattr(module, "MAPPING", {}), getattr(module, "NAMESPACES", {})
        mapping.update({package: relocate(path) for package, path in mapping.items()})
        namespaces.update({package: [relocate(path) for path in paths] for package, paths in namespaces.items()})
    standard = (importlib.machinery.BuiltinImporter, importlib.machinery.FrozenImporter, importlib.machinery.PathFinder)
    sys.meta_path[:] = [
        RelocatingFinder(finder) if finder not in standard and "editable" in repr(finder).lower() else finder
        for finder in sys.meta_path
    ]


def run_hidden_module() -> None:
    """The system or the project may have a module of this name too."""
    folders = [os.path.realpath(path) for path in sys.path]
    # Only those after this one, or two copies of this module would run each other without end.
    later = folders[folders.index(HERE):] if HERE in folders else []
    spec = importlib.machinery.PathFinder.find_spec("sitecustomize", [path for path in later if path != HERE])
    if spec is not None and spec.loader is not None:
        spec.loader.exec_module(importlib.util.module_from_spec(spec))


# The hidden one comes first. In a checkout of a checkout, it leads to the tree that this one leads on from.
run_hidden_module()
if WORKING_TREE and CHECKOUT:
    sys.path[:] = [relocate(path) if os.path.isabs(path) else path for path in sys.path]
    relocate_finders()
