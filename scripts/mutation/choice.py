"""The few tests that are likeliest to notice a change."""

from collections import Counter, defaultdict
from functools import cache
from pathlib import Path

from scripts.mutation.changes import Change
from scripts.mutation.reach import statements_using

COLLECTION = 0.1  # s that it takes to collect a test file


class Choice:
    """For one module. It learns which tests notice things, and tries those first."""

    def __init__(self, module: Path, folder: Path, traced: dict[str, dict]) -> None:
        self.module, self.traced = module, traced
        self.noticed: Counter[tuple[str, ...]] = Counter()
        self.using = cache(lambda owner: statements_using(set(owner.split(", ")), module, folder))
        words = {word.rstrip("s") for word in (*module.stem.split("_"), module.parent.name)}
        self.kinship = {file: sum(word in file for word in words) for file in traced}

    def learn(self, change: Change, test: str) -> None:
        file, _, name = test.partition("::")
        self.noticed.update([(file,), (file, name), (file, name, change.owner)])

    def tests(self, change: Change, seconds: float) -> tuple[dict[str, list[str]], bool]:
        """By file, as many as fit in the time allowed; and whether that is all that reach it."""
        reaching = self._reaching(change)
        chosen, paid, left = defaultdict(list), set(), seconds

        def promise(test: tuple[str, str]) -> tuple[float, ...]:
            file, name = test
            costs = self.traced[file]["costs"]
            share = len(reaching[file]) / len(costs)
            weight = (0.2 + share) * 8 ** self.kinship[file] * (1 + self.noticed[file,]) ** 0.5
            # The cases of one test mostly see the same, so another test comes before its next case.
            cost = (0.03 + sum(costs[name].values())) * (1 + cases[test]) ** 0.5
            return -self.noticed[(*test, change.owner)], -self.noticed[test], cost / weight

        tests = sorted((file, name) for file, names in reaching.items() for name in names)
        seen: Counter[tuple[str, str]] = Counter()
        cases = {}
        for file, name in tests:
            cases[file, name] = seen[function := (file, name.partition("[")[0])]
            seen[function] += 1
        for file, name in sorted(tests, key=promise):
            costs = self.traced[file]["costs"][name] | {file: COLLECTION}
            cost = sum(own for part, own in costs.items() if part not in paid)
            if cost <= left or not chosen:
                chosen[file].append(name)
                paid |= costs.keys()
                left -= cost
        return chosen, sum(map(len, chosen.values())) == len(tests)

    def _reaching(self, change: Change) -> dict[str, set[str]]:
        module = self.module.as_posix()
        if change.statement:
            return self._running({(module, change.statement)})
        return self._running(self.using(change.owner)) or {
            file: set(trace["costs"]) if self.kinship[file] else set().union(*own.values())
            for file, trace in self.traced.items()
            if (own := trace["reach"].get(module, {})) or self.kinship[file]
        }

    def _running(self, statements: set[tuple[str, str]]) -> dict[str, set[str]]:
        reaching = defaultdict(set)
        for file, trace in self.traced.items():
            for module, statement in statements:
                if names := trace["reach"].get(module, {}).get(statement):
                    reaching[file] |= names
        return reaching
