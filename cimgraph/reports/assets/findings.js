// The table of findings. Only one page of it is ever in the document.

const PAGE = 20;
const PRINTED = { ofEachRule: 20, inAll: 1000 };

class FindingsTable {
  constructor(findings) {
    this.findings = findings;
    this.table = document.getElementById("list");
    this.opened = new Map();
    const turn = (pages) => {
      this.showPage(this.page + pages);
      if (this.table.getBoundingClientRect().top < 0) document.getElementById("findings").scrollIntoView();
    };
    document.getElementById("previous").addEventListener("click", () => turn(-1));
    document.getElementById("next").addEventListener("click", () => turn(1));
  }

  show(rows, description) {
    Object.assign(this, { rows, description });
    this.opened.clear();
    this.showPage(0);
  }

  showPage(page) {
    this.page = page;
    const start = page * PAGE;
    const rows = this.rows.slice(start, start + PAGE);
    this.fill(rows.flatMap((row) => this.rowsFor(row)), `${grouped(start + 1)}\u2013${grouped(start + rows.length)}`);
    document.getElementById("previous").disabled = page === 0;
    document.getElementById("next").disabled = start + PAGE >= this.rows.length;
  }

  /** Every finding that passes the filters if that is a sane number of sheets, else the first of each rule. */
  showForPrint() {
    const limit = this.rows.length <= PRINTED.inAll ? Infinity : PRINTED.ofEachRule;
    const seen = new Map();
    const rows = this.rows.filter((row) => {
      const rule = this.findings.value("rule", row);
      return seen.set(rule, (seen.get(rule) ?? 0) + 1).get(rule) <= limit;
    });
    const elements = rows.flatMap((row) => this.rowsFor(row));
    if (rows.length < this.rows.length) {
      const words = `Only the first ${limit} findings of each rule are printed. Filter to ${grouped(PRINTED.inAll)} or fewer to print all.`;
      elements.unshift(element("tr", { class: "more" }, element("td", { colspan: 5 }, words)));
    }
    this.fill(elements, grouped(rows.length));
  }

  fill(elements, shown) {
    const nothing = element("tr", {}, element("td", { colspan: 5, class: "empty" }, "No finding passes these filters."));
    this.table.tBodies[0].replaceChildren(...(elements.length ? elements : [nothing]));
    const count = elements.length ? `${shown} of ${grouped(this.rows.length)}` : "No findings";
    document.getElementById("count").textContent = count + (this.description && ` (${this.description})`);
  }

  shortened(file) {
    const folder = this.table.dataset.folder;
    return file.startsWith(folder) ? file.slice(folder.length) : file;
  }

  rowsFor(row) {
    const finding = this.findings.at(row);
    const { severity, state, rule, name, focus, class_name, message, property, value, file, line, column } = finding;
    const statement = [property, value && `"${value.slice(0, 200)}"`].filter(Boolean).join(" = ");
    const toggle = element("button", { class: "plain mono", "aria-expanded": this.opened.has(row) }, rule);
    const click = () => {
      if (!getSelection().isCollapsed) return; // the reader is copying something
      if (this.opened.has(row)) {
        this.opened.get(row).remove();
        this.opened.delete(row);
      } else {
        this.opened.set(row, this.detail(finding));
        summary.after(this.opened.get(row));
      }
      toggle.setAttribute("aria-expanded", this.opened.has(row));
    };
    const summary = element("tr", { class: "finding", click },
      element("td", {}, element("span", { class: `pill ${["fixed", "set aside"].includes(state) ? "" : severity}` }, severity), state && element("small", {}, state)),
      element("td", {}, toggle),
      element("td", {}, element("span", { class: name ? "name" : "mono" }, name || focus.replace(/^urn:(uuid:|cimgraph:id#)/, "")), element("small", {}, class_name)),
      element("td", {}, message, element("small", { class: "mono" }, statement), finding.set_aside && element("small", {}, finding.set_aside)),
      element("td", { title: file }, element("span", { class: "file" }, element("bdi", {}, this.shortened(file))), line && element("small", {}, `line ${line}${column ? `, column ${column}` : ""}`)));
    return [summary, this.opened.get(row)].filter(Boolean);
  }

  detail(finding) {
    const rules = this.findings.rules;
    const [description, clause] = Object.hasOwn(rules, finding.rule) ? rules[finding.rule] : [];
    const facts = {
      Clause: clause, Object: finding.focus, Name: finding.name, Property: finding.property, Value: finding.value,
      Authority: finding.authority, File: finding.file,
    };
    const entries = Object.entries(facts).filter(([, text]) => text);
    const source = element("div", {}, element("h3", {}, "Source"));
    this.findings.source(finding).then((lines) => {
      const isMissing = typeof lines === "string";
      source.append(isMissing ? element("p", { class: "faint" }, `Not shown: ${lines}.`) : sourceLines(lines, finding.column ? `${finding.line}:${finding.column}` : finding.line));
    });
    const explanation = element("div", {},
      element("h3", {}, "The rule"),
      element("p", {}, description || "Its shape gives no description."),
      element("dl", { class: "facts" }, ...entries.flatMap(([term, text]) => [element("dt", {}, term), element("dd", {}, text)])));
    return element("tr", { class: `detail ${finding.severity}` }, element("td", { colspan: 5 }, element("div", {}, explanation, source)));
  }
}
