"""Results, and their form in Markdown."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from figures import Figure


def table(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    lines = [heading, ["---"] * len(heading), *rows]
    return "".join(f"| {' | '.join(line)} |\n" for line in lines)


def number(value: float) -> str:
    return f"{value:,.0f}" if value >= 100 or value == int(value) else f"{value:.3g}"


def milliseconds(seconds: Figure) -> str:
    return f"{number(seconds.median * 1000)} ms"


@dataclass
class Results:
    tables: list[str] = field(default_factory=list)
    targets: list[list[str]] = field(default_factory=list)

    def at_most(self, measure: str, figure: Figure, limit: float, unit: str = "×") -> None:
        self._add(measure, figure, unit, f"at most {number(limit)}{unit}", lambda x: x <= limit)

    def at_least(self, measure: str, figure: Figure, limit: float, unit: str = "×") -> None:
        self._add(measure, figure, unit, f"at least {number(limit)}{unit}", lambda x: x >= limit)

    def without_target(self, measure: str, figure: Figure) -> None:
        self._add(measure, figure, "×", "", None)

    def _add(self, measure: str, figure: Figure, unit: str, target: str,
             is_met: Callable[[float], bool] | None) -> None:
        low, high = min(figure.rounds), max(figure.rounds)
        spread = f"{number(low)} to {number(high)}" if low < high else ""
        verdict = ("" if not is_met else "yes" if is_met(low) and is_met(high)
                   else "in most rounds" if is_met(figure.median) else "**no**")
        self.targets.append([measure, number(figure.median) + unit, spread, target, verdict])

    def markdown(self) -> str:
        summary = table(["Measure", "Median", "Spread", "Target", "Met"], self.targets)
        return "\n".join([summary, *self.tables])
