"""Reads the test runner's result files.

    outcomes.py --skipped DIR       a filter for the test methods that were skipped in DIR
    outcomes.py --need-shared DIR   the test methods that were skipped there for want of the shared folder
    outcomes.py --causes DIR        why each test failed there, and where
    outcomes.py ALONE SHARED        the number that passed, then the name of each test that failed or never ran

When the folder SHARED does not exist, the tests that need the shared folder are not counted.
"""
import sys
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree


class Result(NamedTuple):
    method: str
    name: str
    outcome: str
    needs_shared: bool
    cause: str


def results(folder: str) -> list[Result]:
    found = []
    for path in Path(folder).glob("*.trx"):
        run = ElementTree.parse(path)
        methods = {test.get("id"): test.find("{*}TestMethod") for test in run.iterfind(".//{*}UnitTest")}
        for result in run.iterfind(".//{*}UnitTestResult"):
            method = methods[result.get("testId")]
            name = f"{method.get('className')}.{method.get('name').split('(')[0]}"
            needs_shared = result.get("outcome") == "NotExecuted" and "TSUPOL_SHARED" in "".join(result.itertext())
            found.append(Result(name, result.get("testName"), result.get("outcome"), needs_shared, cause_of(result)))
    return found


def cause_of(result: ElementTree.Element) -> str:
    message = result.findtext(".//{*}Message", "").strip()[:600]
    places = [line.strip().split("/")[-1] for line in result.findtext(".//{*}StackTrace", "").splitlines() if ":line " in line]
    return f"{' '.join(message.split())} ({', '.join(places[:3])})"


def skipped_methods(folder: str) -> set[str]:
    return {result.method for result in results(folder) if result.outcome == "NotExecuted"}


def count(alone: str, shared: str) -> None:
    if Path(shared).is_dir():
        again = skipped_methods(alone)
        second = [result for result in results(shared) if result.method in again]
        final = [result for result in results(alone) if result.method not in again] + second
        never_ran = sorted(again - {result.method for result in second})
    else:
        final = [result for result in results(alone) if not result.needs_shared]
        never_ran = []
    print(sum(result.outcome == "Passed" for result in final))
    for name in [result.name for result in final if result.outcome != "Passed"] + never_ran:
        print(name)


if sys.argv[1] == "--skipped":
    print("|".join(f"FullyQualifiedName~{method}" for method in sorted(skipped_methods(sys.argv[2]))))
elif sys.argv[1] == "--need-shared":
    for method in sorted({result.method for result in results(sys.argv[2]) if result.needs_shared}):
        print(method)
elif sys.argv[1] == "--causes":
    for failure in [result for result in results(sys.argv[2]) if result.outcome == "Failed"][:5]:
        print(f"{failure.name}: {failure.cause}")
else:
    count(sys.argv[1], sys.argv[2])
