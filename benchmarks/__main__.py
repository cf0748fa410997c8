"""Run the benchmarks that are named, or all of them, and print Markdown tables."""

import argparse
import importlib
import pkgutil

import benchmarks
from benchmarks.report import machine, table

PREFIX = "bench_"


def main() -> None:
    modules = [module.name for module in pkgutil.iter_modules(benchmarks.__path__)]
    known = [name.removeprefix(PREFIX) for name in modules if name.startswith(PREFIX)]
    parser = argparse.ArgumentParser(prog="python -m benchmarks")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of: {', '.join(known)} (default: all)")
    names = parser.parse_args().names or known
    if unknown := [name for name in names if name not in known]:
        parser.error(f"no benchmark is named {unknown[0]}. Choose from: {', '.join(known)}")

    print(machine())
    for name in names:
        result = importlib.import_module(f"benchmarks.{PREFIX}{name}").run()
        print(f"\n{result if isinstance(result, str) else table(result)}", flush=True)


if __name__ == "__main__":
    main()
