"""cimgraph rules"""

import argparse
import json
from dataclasses import asdict
from textwrap import fill
from typing import TYPE_CHECKING

from cimgraph.cli.common import add_output_option, emit
from cimgraph.text import text_table

if TYPE_CHECKING:
    from cimgraph.validation.findings import Rule


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("rule", nargs="?", metavar="RULE_ID", help="explain this rule")
    parser.add_argument("--family", metavar="NAME", help="only the rules of this family")
    parser.add_argument("-f", "--format", choices=("text", "json"), default="text")
    add_output_option(parser)


def run(args: argparse.Namespace) -> int:
    from cimgraph.profiles.families import family
    from cimgraph.validation.catalogue import builtin_rules, find_rule

    chosen = family(args.family) if args.family else None
    rules = [find_rule(args.rule, chosen)] if args.rule else builtin_rules(chosen)
    if args.format == "json":
        text = json.dumps(list(map(asdict, rules)), indent=1) + "\n"
    elif args.rule:
        text = _explanation(rules[0])
    else:
        rows = [(rule.id, rule.severity, rule.source, " ".join(rule.families)) for rule in rules]
        text = text_table(("rule", "severity", "source", "families"), rows)
    emit(text, args.output)
    return 0


def _explanation(rule: "Rule") -> str:
    facts = {
        "severity": rule.severity,
        "source": rule.source,
        "families": ", ".join(rule.families),
        "needs": ", ".join(need.replace("|", " or ") for need in rule.needs),
        "covers": ", ".join(rule.covers),
    }
    lines = "".join(f"  {label:<9} {value}\n" for label, value in facts.items() if value)
    return f"{rule.id}\n\n{fill(rule.description, 100)}\n\n{lines}"
