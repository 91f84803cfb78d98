"""A figure has one value for each round, so that a ratio of figures has a spread of its own."""

import statistics
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    rounds: tuple[float, ...]

    def __truediv__(self, other: "Figure") -> "Figure":
        return Figure(tuple(ours / theirs for ours, theirs in zip(self.rounds, other.rounds)))

    def __mul__(self, factor: float) -> "Figure":
        return Figure(tuple(value * factor for value in self.rounds))

    @property
    def median(self) -> float:
        return statistics.median(self.rounds)


def exact(value: float) -> Figure:
    return Figure((value,))


def geometric_mean(figures: Iterable[Figure]) -> Figure:
    return Figure(tuple(map(statistics.geometric_mean, zip(*(each.rounds for each in figures)))))


def greatest(figures: Iterable[Figure]) -> Figure:
    return max(figures, key=lambda figure: figure.median)
