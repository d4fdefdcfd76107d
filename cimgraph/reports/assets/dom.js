"use strict";
// Building elements. Strings become text nodes, so a model's text is never read as markup.

function element(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/1999/xhtml", tag); // also in an SVG file
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") node.addEventListener(name, value);
    else node.setAttribute(name, value);
  }
  node.append(...children.filter(Boolean));
  return node;
}

const grouped = (number) => number.toLocaleString("en");

/** `lines` are pairs of number and text; `culprit` is the number of the one to highlight. */
function sourceLines(lines, culprit) {
  const coloured = (text) =>
    text.split(/(<[^<>]*>)/).map((part, at) => {
      if (at % 2 === 0) return part;
      const pieces = part.split(/("[^"]*")/).map((piece, at) => (at % 2 ? element("span", { class: "string" }, piece) : piece));
      return element("span", { class: "tag" }, ...pieces);
    });
  const row = ([number, text]) =>
    element("div", { "data-line": number, class: number === culprit ? "culprit" : "" }, element("code", {}, ...coloured(text)));
  return element("div", { class: "source" }, ...lines.map(row));
}
