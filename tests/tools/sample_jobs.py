#!/usr/bin/env python3
"""Writes print jobs of our own."""
import argparse
import sys
from pathlib import Path

from print_jobs.loads import LOADS
from print_jobs.sample import sample
from print_jobs.suite import write_suite


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("sample", help="The page of `make demo`, to standard output.")
    suite = commands.add_parser("suite", help="The conformance suite; it needs Ghostscript.")
    suite.add_argument("folder", type=Path)
    for name, load in LOADS.items():
        commands.add_parser(name, help=load.__doc__).add_argument("count", type=int)
    arguments = parser.parse_args()
    if arguments.command == "suite":
        write_suite(arguments.folder)
    elif arguments.command == "sample":
        sys.stdout.buffer.write(sample())
    else:
        sys.stdout.buffer.write(LOADS[arguments.command](arguments.count))


if __name__ == "__main__":
    main()
