"""Lists each package in a self-contained build, with its version and licence.

    list-bundled.py DEPS_JSON FOLDER_OF_NUGET_PACKAGES
"""
import json
import sys
from pathlib import Path
from xml.etree import ElementTree


def licence_of(name: str, version: str, packages: Path) -> str:
    description = ElementTree.parse(packages / name.lower() / version.lower() / f"{name.lower()}.nuspec")
    return description.findtext(".//{*}license[@type='expression']") or "see NOTICES.md"


def main(dependencies: Path, packages: Path) -> None:
    manifest = json.loads(dependencies.read_text(encoding="utf-8"))
    target = manifest["runtimeTarget"]["name"]
    print(f"What this build of tsupol holds, for {target.split('/')[1]}. NOTICES.md has the copyrights, the scripts and the data.\n")
    for key, files in sorted(manifest["targets"][target].items(), key=lambda entry: entry[0].lower()):
        if "runtime" not in files and "native" not in files:
            continue
        name, version = key.removeprefix("runtimepack.").split("/")
        is_ours = manifest["libraries"][key]["type"] == "project"
        print(f"{name:56}{version:12}{'MIT' if is_ours else licence_of(name, version, packages)}")


main(Path(sys.argv[1]), Path(sys.argv[2]))
