"""cimgraph rules"""

import argparse
import json
from dataclasses import asdict
from textwrap import fill
from typing import TYPE_CHECKING

from cimgraph.cli.common import add_output_option, emit
from cimgraph.errors import InputError
from cimgraph.suffixes import chosen_format
from cimgraph.text import counted, printable, text_table

if TYPE_CHECKING:
    from cimgraph.profiles.families import Family
    from cimgraph.validation.findings import Rule
    from cimgraph.validation.rules.catalogue import Setting

_BY_SUFFIX = {".txt": "text", ".json": "json", ".md": "markdown"}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rule", nargs="?", metavar="RULE_ID", help="explain this rule")
    parser.add_argument("--family", metavar="NAME", help="only the rules of this family")
    parser.add_argument("--gate", metavar="NAME", help="list the rules of this gate instead (qocdc)")
    parser.add_argument(
        "--lint", nargs="*", metavar="SHAPES", help="find misspelt terms, invalid SPARQL and shapes that can never fire"
    )
    parser.add_argument("--shapes", action="append", default=[], metavar="FILE_OR_DIR", help="more shapes for --lint")
    parser.add_argument(
        "-f", "--format", choices=("text", "json", "markdown"), help="default: by the suffix of -o, else text"
    )
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.profiles.families import family
    from cimgraph.validation.rules.catalogue import builtin_rules, builtin_settings, find_rule

    args.format = chosen_format(args.output, args.format, _BY_SUFFIX, "text")
    chosen = family(args.family) if args.family else None
    if args.lint is not None or args.shapes:
        return _lint(args, chosen)
    if args.gate:
        from cimgraph.reports.gate_reference import render_gate

        emit(render_gate(args.gate, args.family, args.rule, args.format), args.output)
        return 0
    rules = [find_rule(args.rule, chosen)] if args.rule else builtin_rules(chosen)
    settings = builtin_settings(chosen)
    if args.format == "json":
        entries = [
            asdict(rule) | {"settings": {each.name: each.default for each in settings if rule.id in each.rules}}
            for rule in rules
        ]
        text = json.dumps(entries, indent=1) + "\n"
    elif args.format == "markdown":
        from cimgraph.reports.rule_reference import render

        text = render(rules, settings)
    elif args.rule:
        text = _explanation(rules[0]) + _settings_table([each for each in settings if rules[0].id in each.rules])
    else:
        rows = [(rule.id, rule.severity, rule.source, " ".join(rule.families)) for rule in rules]
        text = text_table(("rule", "severity", "source", "families"), rows) + _settings_table(settings)
    emit(text, args.output)
    return 0


def _lint(args: argparse.Namespace, family: "Family | None") -> int:
    from cimgraph.validation.rules.lint import lint

    paths = [*(args.lint or ()), *args.shapes, *filter(None, [args.rule])]
    if args.lint is None or not paths:
        raise InputError("give --lint and the shapes to check: cimgraph rules --lint SHAPES...")
    problems = lint(paths, family)
    if args.format == "json":
        emit(json.dumps([problem._asdict() for problem in problems], indent=1) + "\n", args.output)
    else:
        lines = [printable(": ".join(filter(None, problem))) for problem in problems]
        emit("\n".join([*lines, counted(len(problems), "problem") + "\n"]), args.output)
    return 1 if problems else 0


def _settings_table(settings: "list[Setting]") -> str:
    rows = [(each.name, f"{each.default:g}", each.description) for each in settings]
    return "\n" + text_table(("threshold (--set)", "default", "meaning"), rows) if rows else ""


def _explanation(rule: "Rule") -> str:
    facts = {
        "severity": rule.severity,
        "source": rule.source,
        "families": ", ".join(rule.families),
        "elsewhere": ", ".join(rule.other_ids),
        "needs": ", ".join(need.replace("|", " or ") for need in rule.needs),
        "covers": ", ".join(rule.covers),
    }
    lines = "".join(f"  {label:<9} {value}\n" for label, value in facts.items() if value)
    texts = {"": rule.description, "Why it matters: ": rule.why, "Remedy: ": rule.remedy}
    return "\n\n".join([rule.id, *(fill(label + text, 100) for label, text in texts.items() if text), lines])
