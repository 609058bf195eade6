"""Times cold runs of the native build, in turns with an empty .NET program.

    benchmark-native.py TSUPOL BULLETIN HELLO_PROGRAM EMPTY_PROGRAM

To leave out the speech program's own time, one row has a voice that copies a sentence which flite spoke beforehand.
The command still starts a process for each sentence, and reads, joins and resamples about as much sound.
"""
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

ROUNDS = 30
ROUNDS_WITH_FLITE = 3
SENTENCE = "Move inland or to high ground now, and stay away from the coast."


class Work(NamedTuple):
    name: str
    command: list[str]
    rounds: int = ROUNDS


class Sample(NamedTuple):
    seconds: float
    peak_kilobytes: int
    audio_bytes: int


def measure(work: Work, out: Path) -> Sample:
    shutil.rmtree(out, ignore_errors=True)
    silent = [(os.POSIX_SPAWN_OPEN, 1, os.devnull, os.O_WRONLY, 0)]
    start = time.perf_counter()
    process = os.posix_spawn(work.command[0], work.command, os.environ, file_actions=silent)
    _, status, usage = os.wait4(process, 0)
    seconds = time.perf_counter() - start
    if status != 0 or any(out.glob("*-lead-in.wav")):
        sys.exit(f"{work.name}: the command failed, or found no voice.")
    return Sample(seconds, usage.ru_maxrss, sum(file.stat().st_size for file in out.glob("*.wav")))


def write_copying_voice(policies: Path, sentence: Path) -> None:
    subprocess.run(["flite", "-voice", "rms", "-t", SENTENCE, "-o", sentence], check=True)
    (policies / "speech").mkdir(parents=True)
    voice = f'  - name: copy\n    command: [cp, "{sentence}", "{{output}}"]\n    by-sentence: yes\n'
    for language in ("en", "es"):
        (policies / "speech" / f"copy-{language}.yaml").write_text(f"format: 1\nlanguage: {language}\nvoices:\n{voice}")


def report(works: list[Work], samples: dict[str, list[Sample]]) -> None:
    medians = [statistics.median(sample.seconds for sample in samples[work.name]) for work in works]
    print(f"{'':34}{'runs':>5}{'median':>10}{'to first':>10}{'to second':>11}{'peak':>9}{'audio':>8}")
    for work, median in zip(works, medians):
        taken = samples[work.name]
        peak = max(sample.peak_kilobytes for sample in taken) / 1024
        ratios = f"{median / medians[0]:10.2f}{median / medians[1]:11.2f}"
        print(f"{work.name:34}{len(taken):5}{median * 1000:7.0f} ms{ratios}{peak:6.0f} MB{taken[0].audio_bytes / 2**20:5.0f} MB")


def main(tool: str, bulletin: str, hello: str, empty: str, scratch: Path) -> None:
    out = scratch / "out"
    write_copying_voice(scratch / "policies", scratch / "sentence.wav")
    run = [tool, "run", bulletin, "--office", "MTR"]
    works = [
        Work("dotnet new console", [hello]),
        Work("return 0", [empty]),
        Work("native run", run),
        Work("native run --out, speech apart", [*run, "--out", str(out), "--policies", str(scratch / "policies")]),
        Work("native run --out, with its voice", [*run, "--out", str(out)], ROUNDS_WITH_FLITE),
    ]

    # The first run of each reads it from the disk.
    for work in works:
        measure(work, out)

    samples: dict[str, list[Sample]] = {work.name: [] for work in works}
    for turn in range(ROUNDS):
        for work in works:
            if turn < work.rounds:
                samples[work.name].append(measure(work, out))
    report(works, samples)


with tempfile.TemporaryDirectory() as folder:
    main(*sys.argv[1:5], scratch=Path(folder))
