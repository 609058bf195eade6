"""Reads the test runner's result files.

    outcomes.py --skipped DIR     a filter for the test methods that were skipped in DIR
    outcomes.py ALONE SHARED      the number that passed, then the name of each test that failed or never ran
"""
import sys
from pathlib import Path
from xml.etree import ElementTree


def results(folder: str) -> list[tuple[str, str, str]]:
    """The method, the name and the outcome of each test."""
    found = []
    for path in Path(folder).glob("*.trx"):
        run = ElementTree.parse(path)
        methods = {test.get("id"): test.find("{*}TestMethod") for test in run.iterfind(".//{*}UnitTest")}
        for result in run.iterfind(".//{*}UnitTestResult"):
            method = methods[result.get("testId")]
            name = f"{method.get('className')}.{method.get('name').split('(')[0]}"
            found.append((name, result.get("testName"), result.get("outcome")))
    return found


def skipped_methods(folder: str) -> set[str]:
    return {method for method, _, outcome in results(folder) if outcome == "NotExecuted"}


if sys.argv[1] == "--skipped":
    print("|".join(f"FullyQualifiedName~{method}" for method in sorted(skipped_methods(sys.argv[2]))))
else:
    again = skipped_methods(sys.argv[1])
    second = [result for result in results(sys.argv[2]) if result[0] in again]
    final = [result for result in results(sys.argv[1]) if result[0] not in again] + second
    print(sum(outcome == "Passed" for _, _, outcome in final))
    for name in [name for _, name, outcome in final if outcome != "Passed"] + sorted(again - {method for method, _, _ in second}):
        print(name)
