"""Turns Python's values into one call of the command."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import tempfile
import warnings
import weakref
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, Union

import numpy as np

from ._errors import EtmfdError, EtmfdWarning, InputError, RunError
from ._run import Folder

Case = Union[Mapping[str, Any], Folder]

_FAILED = 1
_BAD_INPUT = 2


def _plain(value: Any, key: str = "") -> Any:
    """Returns what JSON can hold. Paths become absolute, as a dict is
    written to another folder than the working one."""
    if isinstance(value, os.PathLike) or (
        key == "file" and isinstance(value, str)
    ):
        return os.path.abspath(value)
    if isinstance(value, Mapping):
        return {str(k): _plain(v, str(k)) for k, v in value.items()}
    if value is None or isinstance(value, (str, bool, int, float)):
        return value
    if hasattr(value, "__array__") and np.ndim(value) == 0:
        return _plain(np.asarray(value).tolist(), key)
    if isinstance(value, Iterable):
        return [_plain(item, key) for item in value]
    raise InputError(
        f"{key or 'a value'}: a case cannot hold {value!r}\n"
        "  give a real number, a text, a list or a dict"
    )


def as_yaml(value: Any) -> str:
    """Returns a value as an option takes it. A text is YAML already."""
    if isinstance(value, str):
        return value
    return json.dumps(_plain(value), ensure_ascii=False)


def _executable() -> str:
    name = os.environ.get("ETMFD", "etmfd")
    found = shutil.which(name)
    if found is None:
        raise EtmfdError(
            f"the command {name} was not found\n"
            "  put etmfd on the PATH, or set ETMFD to its path"
        )
    return found


class Call:
    """A finished call. Its temporary folder lives as long as it does."""

    def __init__(
        self,
        command: str,
        case: Case,
        overrides: Mapping[str, Any] | None,
        out: Folder | None,
        force: bool,
        options: Sequence[str],
    ) -> None:
        scratch = Path(tempfile.mkdtemp(prefix="etmfd-"))
        weakref.finalize(self, shutil.rmtree, scratch, ignore_errors=True)
        self.folder = Path(os.path.abspath(out or scratch / "out"))
        written = scratch / "case.yaml"
        if isinstance(case, Mapping):
            text = json.dumps(_plain(case), ensure_ascii=False, indent=1)
            written.write_text(text, encoding="utf-8")
            case = written
        arguments = [_executable(), command, os.path.abspath(case)]
        arguments += [f"--out={self.folder}", *options]
        arguments += ["--force"] if force else []
        for key, value in (overrides or {}).items():
            arguments.append(f"--set={key}={as_yaml(value)}")
        self._before = self._stamps()
        self._status, errors = _wait_for(arguments)
        # The lines of a file that the user never saw would only mislead.
        errors = re.sub(re.escape(str(written)) + r"(:\d+)?: ", "", errors)
        self._messages = re.split(r"\n(?=\S)", errors.strip())

    def _stamps(self) -> dict[str, int]:
        files = self.folder.glob("*") if self.folder.is_dir() else ()
        return {file.name: file.lstat().st_mtime_ns for file in files}

    def wrote(self, name: str) -> bool:
        """Returns whether a file in the folder is of this call."""
        return self._stamps().get(name) not in (None, self._before.get(name))

    def check(self, partial: bool = False) -> None:
        """Warns and raises as the command did. If `partial`, it has
        written all it could, and may have failed in a part."""
        for message in self._messages:
            if re.match(r"(.*: )?warning: ", message):
                warnings.warn(message, EtmfdWarning, stacklevel=3)
        if self._status == 0 or (partial and self._status == _FAILED):
            return
        errors = [m for m in self._messages if re.match(r"(.*: )?error: ", m)]
        text = "\n".join(errors or self._messages)
        raise (InputError if self._status == _BAD_INPUT else RunError)(
            text or f"etmfd ended with the status {self._status}"
        )


def _wait_for(arguments: list[str]) -> tuple[int, str]:
    with subprocess.Popen(
        arguments,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        encoding="utf-8",
        errors="replace",
    ) as process:
        try:
            errors = process.communicate()[1]
        except KeyboardInterrupt:
            # A run that is asked to end writes a checkpoint first.
            process.terminate()
            process.communicate()
            raise
        return process.returncode, errors
