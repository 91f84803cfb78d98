"""Results, and their form in Markdown."""

from collections.abc import Sequence
from dataclasses import dataclass, field


def table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [heading, ["---"] * len(heading), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 or value == int(value) else f"{value:.3g}"


def milliseconds(seconds: float) -> str:
    return f"{number(seconds * 1000)} ms"


@dataclass
class Results:
    tables: list[str] = field(default_factory=list)
    targets: list[list[str]] = field(default_factory=list)

    def at_most(self, measure: str, value: float, limit: float, unit: str = "×") -> None:
        self._add(measure, value, f"at most {number(limit)}", unit, value <= limit)

    def at_least(self, measure: str, value: float, limit: float, unit: str = "×") -> None:
        self._add(measure, value, f"at least {number(limit)}", unit, value >= limit)

    def _add(self, measure: str, value: float, target: str, unit: str, is_met: bool) -> None:
        self.targets.append([measure, number(value) + unit, target + unit,
                             "yes" if is_met else "**no**"])

    def markdown(self) -> str:
        summary = table(["Measure", "Result", "Target", "Met"], self.targets)
        return "\n".join([summary, *self.tables])
