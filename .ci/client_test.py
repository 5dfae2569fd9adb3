"""Tests the Python client, and through it the launcher's server."""

import array
import json
import os
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import ClassVar

from shunt import Shunt, ShuntError

ROOT = Path(__file__).resolve().parent.parent

# Two agents pass each other in a corridor: one waits a step, and one takes two to use the alcove.
CORRIDOR = [[0, 0, 0, 0, 0], [1, 1, 0, 1, 1]]
ENDS = [(0, 0), (4, 0)]

# No search proves an optimum for so many agents in so little room.
CROWD = [(x, y) for y in range(16) for x in range(20)]
ENDLESS = ([[0] * 20] * 20, CROWD, CROWD[::-1])


class ClientTest(unittest.TestCase):
    shunt: ClassVar[Shunt]

    @classmethod
    def setUpClass(cls) -> None:
        cls.shunt = Shunt()
        cls.addClassCleanup(cls.shunt.close)

    def test_lists_give_paths_of_x_and_y(self) -> None:
        answer = self.shunt.solve(CORRIDOR, ENDS, ENDS[::-1], time_limit=60)
        self.assertEqual(("optimal", 11), (answer["status"], answer["sumOfCosts"]))
        self.assertEqual([[4, 0], [0, 0]], [path[-1] for path in answer["paths"]])
        self.assertIn([2, 1], answer["paths"][0] + answer["paths"][1])

    def test_arrays_and_strings_are_grids_too(self) -> None:
        ends = [array.array("q", cell) for cell in ENDS]
        rows = [array.array("b", row) for row in CORRIDOR]
        self.assertEqual(11, self.shunt.solve(rows, ends, ends[::-1])["sumOfCosts"])
        self.assertEqual(11, self.shunt.solve([".....", "@@.@@"], ends, ends[::-1])["sumOfCosts"])

    def test_options_reach_the_solver(self) -> None:
        answer = self.shunt.solve(CORRIDOR, ENDS, ENDS[::-1], k=1, stats=True, seed=None)
        self.assertEqual((4, True), (answer["sumOfCosts"], "attribution" in answer))
        self.assertNotIn("attribution", self.shunt.solve(CORRIDOR, ENDS, ENDS, stats=False))

    def test_files_in_and_out(self) -> None:
        with tempfile.TemporaryDirectory() as folder:
            plan = Path(folder, "größe 1.json")
            answer = self.shunt.solve_files(ROOT / "examples/depot.scen", k=3, out=plan)
            self.assertEqual(answer["paths"], json.loads(plan.read_text())["paths"])

    def test_mistakes_raise_and_the_next_request_works(self) -> None:
        with self.assertRaisesRegex(ShuntError, "did you mean --time-limit"):
            self.shunt.solve(CORRIDOR, ENDS, ENDS, time_limt=1)
        with self.assertRaisesRegex(ShuntError, r"\(0,1\) of agent 0 is blocked"):
            self.shunt.solve(CORRIDOR, [(0, 1)], [(0, 0)])
        with self.assertRaisesRegex(ValueError, "2 starts, but 1 goals"):
            self.shunt.solve(CORRIDOR, ENDS, ENDS[:1])
        with self.assertRaisesRegex(ValueError, "same length"):
            self.shunt.solve([[0, 0], [0]], [], [])
        self.assertEqual("unsolvable", self.shunt.solve([[0] * 5], ENDS, ENDS[::-1])["status"])

    def test_an_interrupted_request_leaves_no_stale_answer(self) -> None:
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        signal.setitimer(signal.ITIMER_REAL, 0.5)
        with self.assertRaises(KeyboardInterrupt):
            self.shunt.solve(*ENDLESS)
        self.assertEqual(11, self.shunt.solve(CORRIDOR, ENDS, ENDS[::-1])["sumOfCosts"])

    def test_a_server_that_ends_is_an_error(self) -> None:
        with Shunt([sys.executable, "-c", "exit(7)"]) as broken:
            with self.assertRaisesRegex(ShuntError, "with code 7"):
                broken.solve(CORRIDOR, ENDS, ENDS)

    def test_the_server_ends_with_a_client_that_is_killed(self) -> None:
        script = (
            "import os, threading; from shunt import Shunt; shunt = Shunt();"
            "shunt.solve([[0]], [], []); threading.Timer(0.3, os._exit, [9]).start();"
            f"shunt.solve(*{ENDLESS})"
        )
        # The server shares the client's standard error, which ends only when both have.
        with subprocess.Popen(
            [sys.executable, "-c", script], stderr=subprocess.PIPE, start_new_session=True
        ) as client:
            try:
                self.assertEqual(b"", client.communicate(timeout=60)[1])
            except subprocess.TimeoutExpired:
                os.killpg(client.pid, signal.SIGKILL)
                raise
        self.assertEqual(9, client.returncode)


if __name__ == "__main__":
    unittest.main()
