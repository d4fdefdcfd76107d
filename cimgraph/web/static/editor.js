"use strict";
// A textarea with colours, line numbers and a mark for the place of an error.

const KEYWORDS = `SELECT DISTINCT REDUCED CONSTRUCT DESCRIBE ASK FROM NAMED WHERE PREFIX BASE OPTIONAL UNION MINUS GRAPH LATERAL
  FILTER BIND VALUES UNDEF AS NOT EXISTS IN GROUP BY HAVING ORDER ASC DESC LIMIT OFFSET COUNT SUM MIN MAX AVG SAMPLE GROUP_CONCAT
  SEPARATOR BOUND COALESCE IF STR STRLEN STRSTARTS STRENDS STRBEFORE STRAFTER SUBSTR CONTAINS CONCAT REGEX REPLACE LCASE UCASE
  ABS ROUND CEIL FLOOR DATATYPE LANG IRI ISIRI ISLITERAL ISNUMERIC ISBLANK`.split(/\s+/);
const TOKEN = new RegExp([
  /(?<comment>#.*)/,
  /(?<value>"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\b\d+(?:\.\d+)?(?:e[+-]?\d+)?\b|\btrue\b|\bfalse\b)/,
  /(?<variable>[?$]\w+)/,
  /(?<term><[^<>"\s]*>|(?:\b[a-z][\w-]*)?:(?:[\w%-]|\.(?=\w))*)/,
  /(?<word>\w+)/,
  /[^]/,
].map((part) => part.source).join("|"), "gi");

function colouredLine(line) {
  const pieces = [...line.matchAll(TOKEN)].map(({ 0: text, groups }) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    if (kind !== "word") return kind ? element("span", { class: kind }, text) : text;
    return text === "a" || KEYWORDS.includes(text.toUpperCase()) ? element("span", { class: "keyword" }, text) : text;
  });
  return element("div", {}, ...pieces);
}

class Editor {
  constructor(textarea) {
    this.textarea = textarea;
    this.lines = element("pre");
    textarea.before(element("div", { class: "copy", "aria-hidden": "true" }, this.lines));
    textarea.addEventListener("input", () => this.paint());
    textarea.addEventListener("scroll", () => this.follow());
    this.paint();
  }

  paint() {
    this.lines.replaceChildren(...this.textarea.value.split("\n").map(colouredLine));
    this.follow();
  }

  follow() {
    this.lines.style.translate = `${-this.textarea.scrollLeft}px ${-this.textarea.scrollTop}px`;
  }

  /** Where a character is, as CSS lengths from the start of the text. Lines and columns count from 0. */
  position(line, column) {
    const before = (this.textarea.value.split("\n")[line] ?? "").slice(0, column);
    const width = [...before].reduce((sum, character) => (character === "\t" ? sum + 2 - (sum % 2) : sum + 1), 0);
    return { left: `var(--gutter) + ${width}ch`, top: `var(--top) + ${line} * var(--row)` };
  }

  /** Lines and columns count from 1, as in the server's message. */
  markError(line, column) {
    const lines = this.textarea.value.split("\n");
    const row = this.lines.children[line - 1];
    if (!row) return;
    row.classList.add("wrong");
    if (column) {
      const { left, top } = this.position(line - 1, column - 1);
      const spot = this.lines.appendChild(element("span", { class: "spot" }));
      Object.assign(spot.style, { left: `calc(${left})`, top: `calc(${top})` });
    }
    const offset = lines.slice(0, line - 1).join("\n").length + (line > 1) + Math.max(column - 1, 0);
    this.textarea.focus();
    this.textarea.setSelectionRange(offset, offset);
    this.textarea.scrollTop = row.offsetTop - this.textarea.clientHeight / 2;
  }

  replace(start, end, text) {
    this.textarea.setSelectionRange(start, end);
    // Only the old command keeps the browser's undo history.
    if (document.execCommand("insertText", false, text)) return;
    this.textarea.setRangeText(text, start, end, "end");
    this.paint();
  }
}
