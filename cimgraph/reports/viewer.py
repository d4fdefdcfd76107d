"""The scripts and style that let a browser explore a drawing, and the SVG file that brings them along."""

import json
from pathlib import Path

ASSETS = Path(__file__).parent / "assets"
SCRIPTS = tuple(f"viewer/{name}.js" for name in ("panzoom", "room", "detail", "badges", "viewer"))
STYLE = "viewer/viewer.css"


def joined(*names: str) -> str:
    return "\n".join((ASSETS / name).read_text(encoding="utf-8") for name in names)


def standalone(svg: str) -> str:
    """A program that runs no scripts shows the same still picture with or without this one."""
    script = joined("dom.js", *SCRIPTS) + f"\nconst VIEWER_STYLE = {json.dumps(joined(STYLE))};\n"
    script += joined("viewer/standalone.js")
    element = f'<script type="text/javascript"><![CDATA[\n(() => {{\n{script}}})();\n]]></script>'
    return svg.removesuffix("</svg>\n") + element + "\n</svg>\n"
