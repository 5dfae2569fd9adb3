"""A client of `shunt serve`. Copy this file; it needs only Python 3.9 or later.

    with Shunt() as shunt:
        answer = shunt.solve([[0, 0, 0], [1, 0, 1]], [(0, 0), (2, 0)], [(2, 0), (0, 0)])
        print(answer["status"], answer["sumOfCosts"], answer["paths"])
"""

from __future__ import annotations

import contextlib
import json
import operator
import os
import subprocess
import threading
from pathlib import Path
from typing import Any, Iterable, Sequence, SupportsIndex

Cells = Iterable[Iterable[SupportsIndex]]


class ShuntError(Exception):
    """A request failed. `answer` is the server's whole answer, which may still hold a plan."""

    def __init__(self, message: str, answer: dict[str, Any] | None = None) -> None:
        super().__init__(message)
        self.answer = answer or {}


class Shunt:
    """One warm server, which starts with the first request. Threads that share it take turns."""

    def __init__(self, command: Sequence[str] | None = None) -> None:
        """`command` starts the server: by default the launcher above this folder, or on PATH."""
        name = "shunt.cmd" if os.name == "nt" else "shunt"
        beside = Path(__file__).resolve().parent.parent / name
        self._command = command or [str(beside) if beside.is_file() else name, "serve"]
        self._server: subprocess.Popen[bytes] | None = None
        self._turn = threading.Lock()

    def __enter__(self) -> Shunt:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def solve(
        self, grid: Iterable[Iterable[object]], starts: Cells, goals: Cells, **options: object
    ) -> dict[str, Any]:
        """Returns the object of `shunt solve --json`, or raises ShuntError.

        `grid[y][x]` is 0, False or "." where a cell is free. Starts, goals and the cells of the
        paths are (x, y). Options are those of `solve`, as in `time_limit=5` or `stats=True`.
        """
        rows = [list(row) for row in grid]
        if len({len(row) for row in rows}) != 1:
            raise ValueError("a grid has one or more rows, all of the same length")
        begins, ends = _cells(starts), _cells(goals)
        if len(begins) != len(ends):
            raise ValueError(f"there are {len(begins)} starts, but {len(ends)} goals")
        obstacles = [
            (x, y) for y, row in enumerate(rows) for x, cell in enumerate(row)
            if (cell != "." if isinstance(cell, str) else cell)
        ]
        instance = {
            "map": {"dimensions": (len(rows[0]), len(rows)), "obstacles": obstacles},
            "agents": [{"start": start, "goal": goal} for start, goal in zip(begins, ends)],
        }
        return self._ask({"instance": instance}, options)

    def solve_files(self, *files: str | os.PathLike[str], **options: object) -> dict[str, Any]:
        """As `solve`, for an instance in one or two files."""
        return self._ask({"files": [os.path.abspath(file) for file in files]}, options)

    def close(self) -> None:
        """Ends the server, and with it any search. A later request starts another."""
        server, self._server = self._server, None
        if server is not None:
            server.terminate()
            with contextlib.suppress(OSError), server:
                pass  # Leaving closes the pipes, and waits.

    def _ask(self, request: dict[str, object], options: dict[str, object]) -> dict[str, Any]:
        words = [_option(name, value) for name, value in options.items() if value is not None]
        line = json.dumps({"id": 0, "options": words, **request}, separators=(",", ":"))
        with self._turn:
            try:
                answer: dict[str, Any] = json.loads(self._exchange(line.encode() + b"\n"))
            except BaseException:
                # After Ctrl-C, say, the next request must not get this one's answer.
                self.close()
                raise
        del answer["id"]
        if "error" in answer:
            raise ShuntError(answer["error"], answer)
        return answer

    def _exchange(self, line: bytes) -> bytes:
        if self._server is None or self._server.poll() is not None:
            self.close()
            pipe = subprocess.PIPE
            self._server = subprocess.Popen(self._command, stdin=pipe, stdout=pipe)
        server = self._server
        assert server.stdin is not None and server.stdout is not None
        with contextlib.suppress(BrokenPipeError):
            server.stdin.write(line)
            server.stdin.flush()
        reply = server.stdout.readline()
        if not reply.endswith(b"\n"):
            raise ShuntError(f"the server ended without an answer, with code {server.wait()}")
        return reply


def _cells(cells: Cells) -> list[list[int]]:
    return [[operator.index(coordinate) for coordinate in cell] for cell in cells]


def _option(name: str, value: object) -> str:
    flag = "--agents" if name == "k" else "--" + name.replace("_", "-")
    if isinstance(value, bool):
        return flag if value else flag + "=false"
    if isinstance(value, os.PathLike):
        return f"{flag}={os.path.abspath(value)}"
    return f"{flag}={value}"
