"""Reads a JSON report of Stryker's, and prints each mutant that no test noticed and then the counts: list-survivors.py REPORT"""

import json
import sys
from collections import Counter
from pathlib import Path
from typing import Any

UNNOTICED = ("Survived", "NoCoverage")
COUNTED = ("Killed", "Timeout", *UNNOTICED)
LONGEST_QUOTATION = 110


def one_line(code: str) -> str:
    return " ".join(code.split())[:LONGEST_QUOTATION]


def place_of(mutant: dict[str, Any]) -> tuple[int, int]:
    start = mutant["location"]["start"]
    return start["line"], start["column"]


def original_of(mutant: dict[str, Any], source: str) -> str:
    start, end = mutant["location"]["start"], mutant["location"]["end"]
    lines = source.split("\n")[start["line"] - 1 : end["line"]]
    lines[-1] = lines[-1][: end["column"] - 1]
    lines[0] = lines[0][start["column"] - 1 :]
    return " ".join(lines)


def main(report: Path) -> None:
    counts: Counter[str] = Counter()
    for path, file in sorted(json.loads(report.read_text(encoding="utf-8"))["files"].items()):
        # Files outside the area are in the report too, with every mutant ignored or not compiled.
        if not any(mutant["status"] in COUNTED for mutant in file["mutants"]):
            continue

        for mutant in sorted(file["mutants"], key=place_of):
            counts[mutant["status"]] += 1
            if mutant["status"] in UNNOTICED:
                change = f"{one_line(original_of(mutant, file['source']))}  ->  {one_line(mutant['replacement'])}"
                print(f"{Path(path).name}:{place_of(mutant)[0]}: {mutant['status']}: {change}")

    print(", ".join(f"{status} {count}" for status, count in sorted(counts.items())))


main(Path(sys.argv[1]))
