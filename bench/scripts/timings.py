#!/usr/bin/env python3
"""Times the commands that a sweep cannot run, side by side, and draws their rows as tables."""

import argparse
import csv
import json
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path
from typing import Iterator, NamedTuple, Optional

SHUNT = str(Path(__file__).resolve().parents[2] / "shunt")


class Row(NamedTuple):
    group: str
    case: str
    program: str
    seconds: float
    outcome: str
    size: Optional[int] = None


class Run(NamedTuple):
    seconds: float
    exit_code: Optional[int]
    output: str


def run(command: list[str], limit: float) -> Run:
    start = time.perf_counter()
    try:
        done = subprocess.run(command, capture_output=True, text=True, timeout=limit)
    except subprocess.TimeoutExpired:
        return Run(limit, None, "")
    return Run(time.perf_counter() - start, done.returncode, done.stdout)


def answer(result: Run) -> str:
    """Returns a SAT or MaxSAT solver's verdict and last cost, or else how the process ended."""
    if result.exit_code is None:
        return "timeout"
    lines = result.output.splitlines()
    verdicts = [line[2:].strip() for line in lines if line.startswith("s ")]
    costs = [line[2:].strip() for line in lines if line.startswith("o ")]
    return " ".join(verdicts[-1:] + costs[-1:]) or f"exit {result.exit_code}"


def race(options: argparse.Namespace) -> Iterator[Row]:
    programs = [text.split("=", 1) for text in options.program]
    for _ in range(options.repeat):
        for file in options.files:
            for name, template in programs:
                command = [word.replace("{file}", str(file)) for word in shlex.split(template)]
                result = run(command, options.time_limit)
                yield Row(options.group, file.stem, name, result.seconds, answer(result))


def certify(group: str, sweep_row: dict[str, str], data: Path, file: Path) -> Iterator[Row]:
    name, agents, limit = (sweep_row[key] for key in ("instance", "agents", "time_limit"))
    found = [f for f in data.glob(f"**/{name}.*") if f.suffix in (".scen", ".agents")]
    if len(found) != 1:
        sys.exit(f"{data} has {len(found)} agents files for {name}, not one")
    case = f"{name} {agents}"
    shared = [str(found[0]), "-k", agents, "--certificate", str(file), "--json"]
    file.unlink(missing_ok=True)
    solve = run([SHUNT, "solve", *shared, "--time-limit", limit], 10 * float(limit))
    if not file.exists():
        yield Row(group, case, "solve", solve.seconds, "no certificate")
        return
    solved = json.loads(solve.output)
    writing = solved["statistics"]["certificateMillis"] / 1000
    yield Row(group, case, "solve", solve.seconds - writing, solved["status"])
    yield Row(group, case, "write", writing, "written", file.stat().st_size)
    check = run([SHUNT, "check", *shared, "--threads", "1"], 10 * float(limit))
    verdict = json.loads(check.output)["verdict"] if check.output else answer(check)
    yield Row(group, case, "check", check.seconds, verdict)


def certificates(options: argparse.Namespace) -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for sweep in options.files:
            for row in read(sweep):
                if row["configuration"] == "default" and row["status"] == options.status:
                    yield from certify(sweep.stem, row, options.data, Path(folder, "proof.json"))


def read(file: Path) -> list[dict[str, str]]:
    with file.open(encoding="utf-8", newline="") as text:
        return list(csv.DictReader(text))


def tables(files: list[Path]) -> None:
    groups: dict[str, dict[str, list[dict[str, str]]]] = defaultdict(lambda: defaultdict(list))
    for file in files:
        for row in read(file):
            groups[row["group"]][row["program"]].append(row)
    for group, programs in groups.items():
        first = next(iter(programs))
        base = {r["case"]: median(programs[first], r["case"]) for r in programs[first]}
        print(f"| {group} | runs | timeouts | seconds in all | median"
              f" | over {first}: median | at worst | largest file |\n{'| --- ' * 8}|")
        for program, rows in programs.items():
            seconds = [float(row["seconds"]) for row in rows]
            ratios = [median(rows, case) / base[case] for case in {row["case"] for row in rows}]
            timeouts = sum(row["outcome"] == "timeout" for row in rows)
            size = max(int(row["size"] or 0) for row in rows)
            print(f"| {program} | {len(rows)} | {timeouts} | {sum(seconds):.1f}"
                  f" | {statistics.median(seconds):.3f} | {statistics.median(ratios):.2f}"
                  f" | {max(ratios):.2f} | {f'{size / 1e6:.2f} MB' if size else ''} |")
        print()


def median(rows: list[dict[str, str]], case: str) -> float:
    return statistics.median(float(row["seconds"]) for row in rows if row["case"] == case)


def append(rows: Iterator[Row], file: Path) -> None:
    with file.open("a", encoding="utf-8", newline="") as text:
        out = csv.writer(text, lineterminator="\n")
        if text.tell() == 0:
            out.writerow(Row._fields)
        for row in rows:
            rounded = row._replace(seconds=round(row.seconds, 4))
            out.writerow(as_text(cell) if isinstance(cell, str) else cell for cell in rounded)
            text.flush()


def as_text(cell: str) -> str:
    """Keeps a spreadsheet from taking a name for a formula."""
    return "'" + cell if cell.startswith(("=", "+", "-", "@")) else cell


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    racing = commands.add_parser("race", help="give each file to each program in turn")
    racing.add_argument("--program", action="append", required=True,
                        help="NAME=COMMAND, in which {file} stands for the file; no shell runs it")
    racing.add_argument("--group", required=True, help="the table's name")
    racing.add_argument("--time-limit", type=float, default=10)
    racing.add_argument("--repeat", type=int, default=1)
    certifying = commands.add_parser("certificates", help="certify and check sweeps' default runs")
    certifying.add_argument("--data", type=Path, required=True, help="the folder of the instances")
    certifying.add_argument("--status", default="optimal", help="which of the runs")
    drawing = commands.add_parser("tables", help="print rows as Markdown")
    for command in (racing, certifying):
        command.add_argument("--out", type=Path, required=True, help="the CSV file to add to")
    for command in (racing, certifying, drawing):
        command.add_argument("files", type=Path, nargs="+")
    options = parser.parse_args()
    try:
        if options.command == "tables":
            tables(options.files)
        else:
            append(race(options) if options.command == "race" else certificates(options),
                   options.out)
    except OSError as failure:
        sys.exit(str(failure))


if __name__ == "__main__":
    main()
