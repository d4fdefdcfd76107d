// What html_data.py packs: each column is its distinct values, and for each finding a position among them.

const SEVERITIES = ["violation", "warning", "info"];
const SEARCHED = ["rule", "message", "focus", "class_name", "name", "property", "value", "file", "set_aside"];

const folded = (text) => text.normalize("NFKD").replace(/[\u0300-\u036f]/g, "").toLowerCase();

async function unpacked(id) {
  const text = atob(document.getElementById(id).textContent);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

class Findings {
  constructor(data) {
    Object.assign(this, data);
    this.all = data.lines.map((_, row) => row);
  }

  value(column, row) {
    const { values, codes } = this.columns[column];
    return values[codes[row]];
  }

  at(row) {
    const cells = Object.keys(this.columns).map((column) => [column, this.value(column, row)]);
    return { ...Object.fromEntries(cells), line: this.lines[row], column: this.offsets[row] };
  }

  /** Each distinct value is tested once. */
  where(rows, column, test) {
    const { values, codes } = this.columns[column];
    const passes = values.map(test);
    return rows.filter((row) => passes[codes[row]]);
  }

  /** Every word must occur somewhere. An ID may be typed as the file writes it. */
  containing(rows, words) {
    for (const word of folded(words).split(/\s+/).filter(Boolean)) {
      const hits = SEARCHED.map((name) => {
        const column = this.columns[name];
        const wanted = name === "focus" ? word.replace(/^#?_?(?=.)/, "") : word;
        column.lowered ??= column.values.map(folded);
        return [column.lowered.map((value) => value.includes(wanted)), column.codes];
      });
      rows = rows.filter((row) => hits.some(([passes, codes]) => passes[codes[row]]));
    }
    return rows;
  }

  sorted(rows, column, direction) {
    const own = this.columns[column];
    if (!own.ranks) {
      const bySeverity = (one, other) => SEVERITIES.indexOf(one) - SEVERITIES.indexOf(other);
      const compare = column === "severity" ? bySeverity : new Intl.Collator("en", { numeric: true }).compare;
      const order = own.values.map((_, code) => code).sort((a, b) => compare(own.values[a], own.values[b]));
      own.ranks = new Uint32Array(order.length);
      order.forEach((code, rank) => (own.ranks[code] = rank));
    }
    const { ranks, codes } = own;
    const within = column === "file" ? (a, b) => this.lines[a] - this.lines[b] || (this.offsets[a] ?? 0) - (this.offsets[b] ?? 0) : () => 0;
    return [...rows].sort((a, b) => direction * (ranks[codes[a]] - ranks[codes[b]] || within(a, b)));
  }

  /** The values of a column with their counts by severity, the most frequent first. */
  tallies(rows, column) {
    const { values, codes } = this.columns[column];
    const severities = this.columns.severity;
    const ranks = severities.values.map((severity) => SEVERITIES.indexOf(severity));
    const tallies = values.map((value) => ({ value, total: 0, counts: [0, 0, 0] }));
    for (const row of rows) {
      tallies[codes[row]].total++;
      tallies[codes[row]].counts[ranks[severities.codes[row]]]++;
    }
    const rank = (tally) => (column === "severity" ? SEVERITIES.indexOf(tally.value) : -tally.total);
    return tallies.filter((tally) => tally.total).sort((one, other) => rank(one) - rank(other));
  }

  /** Pairs of number and text, or why there are none. */
  async source({ file, line, column, state }) {
    if (state === "fixed") return "the finding is from the baseline";
    if (!line) return "the finding has no line";
    if (!Object.hasOwn(this.files, file)) return "this report was written without the model";
    const { id, problem } = this.files[file];
    if (problem) return problem;
    const block = `${id}-${Math.floor(line / this.block)}`;
    if (column) {
      const { at, excerpts } = await unpacked(`${block}-${Math.floor(column / this.stretch)}`);
      return excerpts[at[`${line}:${column}`]];
    }
    const { first, reach, text } = await unpacked(block);
    const [before, after] = reach[line - first];
    const numbered = text.slice(line - first - before, line - first + after).map((each, at) => [line - before + at, each]);
    return numbered.filter(([, each]) => each !== null);
  }
}
