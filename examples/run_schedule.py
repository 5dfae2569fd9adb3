#!/usr/bin/env python3
"""Runs a schedule on simulated robots that are late at random.

Usage: run_schedule.py SCHEDULE

For real robots, replace `drive` with a call that returns when the robot stands on its target.
"""

import asyncio
import json
import random
import sys
from typing import Any

Json = dict[str, Any]


async def drive(name: str, move: Json) -> None:
    await asyncio.sleep(random.expovariate(50))
    print(name, "reached", move.get("position", move["to"]))


async def run(agents: list[Json]) -> None:
    ended = [[asyncio.Event() for _ in agent["moves"]] for agent in agents]

    async def steer(number: int, agent: Json) -> None:
        for index, move in enumerate(agent["moves"]):
            for other, other_move in move["after"]:
                await ended[other][other_move].wait()
            await drive(agent["name"], move)
            ended[number][index].set()

    await asyncio.gather(*(steer(number, agent) for number, agent in enumerate(agents)))
    print("all", len(agents), "robots have arrived")


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    with open(sys.argv[1], encoding="utf-8") as file:
        schedule = json.load(file)
    if schedule.get("format") != 1 or "agents" not in schedule:
        sys.exit(f"{sys.argv[1]}: not a schedule of format 1; write one with --format schedule")
    asyncio.run(run(schedule["agents"]))


if __name__ == "__main__":
    main()
