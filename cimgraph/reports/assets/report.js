// The filters, and all that sets or follows them.

const LARGE_DRAWING = 500_000; // characters

class Explorer {
  constructor(findings) {
    this.findings = findings;
    this.table = new FindingsTable(findings);
    this.search = document.getElementById("search");
    this.state = document.getElementById("state");
    this.menus = [...document.querySelectorAll("select[data-column]")];
    this.order = null;
    this.menus.forEach((menu) => this.wireMenu(menu));
    this.wireControls();
    this.reset();
  }

  wireMenu(menu) {
    const column = menu.dataset.column;
    const values = this.findings.columns[column].values;
    const options = values.map((value, code) => new Option(column === "file" ? this.table.shortened(value) || "(none)" : labelOf(column, value), code));
    if (column !== "severity") options.sort((one, other) => one.text.localeCompare(other.text, "en", { numeric: true }));
    menu.append(...options);
    menu.addEventListener("change", () => this.choose(column, values[menu.value]));
  }

  wireControls() {
    let pause;
    this.search.addEventListener("input", () => {
      clearTimeout(pause);
      pause = setTimeout(() => this.update(), 120);
    });
    this.state?.addEventListener("change", () => this.update());
    document.getElementById("clear").addEventListener("click", () => this.reset());
    document.getElementById("selection").addEventListener("click", () => {
      this.objects = null;
      this.update();
    });
    for (const link of document.querySelectorAll("main a[href='#findings']")) {
      link.addEventListener("click", () => {
        const { state, ...chosen } = link.dataset;
        this.reset({ state, chosen: Object.fromEntries(Object.entries(chosen).filter(([, value]) => value)) });
      });
    }
    const headings = document.querySelectorAll("#list th");
    for (const heading of headings) {
      heading.addEventListener("click", () => {
        const isAscending = heading.getAttribute("aria-sort") !== "ascending";
        headings.forEach((each) => each.removeAttribute("aria-sort"));
        heading.setAttribute("aria-sort", isAscending ? "ascending" : "descending");
        this.order = [heading.dataset.column, isAscending ? 1 : -1];
        this.update();
      });
    }
    addEventListener("beforeprint", () => {
      document.querySelector(".causes details")?.setAttribute("open", "");
      this.table.showForPrint();
    });
    addEventListener("afterprint", () => this.table.showPage(this.table.page));
  }

  reset({ state = "", chosen = {}, objects = null } = {}) {
    Object.assign(this, { chosen, objects });
    this.search.value = "";
    if (this.state) this.state.value = state;
    this.update();
  }

  choose(column, value) {
    if (value === undefined) delete this.chosen[column];
    else this.chosen[column] = value;
    this.update();
  }

  /** The findings that a badge of the drawing counts. */
  selectBadge({ marks, severity, rule }) {
    const iris = this.findings.columns.focus.values;
    this.select(new Set(marks.map((mark) => iris[this.findings.marked[mark]])), rule ? { severity, rule } : { severity });
  }

  select(objects, chosen = {}) {
    const iris = this.findings.columns.focus.values;
    if (!this.findings.marked.some((code) => objects.has(iris[code]))) return;
    this.reset({ objects, chosen });
    document.getElementById("findings").scrollIntoView();
  }

  update() {
    const { findings, chosen, objects } = this;
    const state = this.state?.value ?? "";
    let rows = findings.where(findings.all, "state", (each) => (state ? each === state : !["fixed", "set aside"].includes(each)));
    if (objects) rows = findings.where(rows, "focus", (iri) => objects.has(iri));
    rows = findings.containing(rows, this.search.value);
    // A chart ignores its own filter, so that the other bars stay to choose from.
    const narrowed = (except) =>
      Object.entries(chosen).reduce((kept, [column, value]) => (column === except ? kept : findings.where(kept, column, (each) => each === value)), rows);
    for (const column of Object.keys(BARS)) {
      drawChart(column, findings.tallies(narrowed(column), column), chosen[column], (value) => this.choose(column, value));
    }
    const filters = [state, ...Object.entries(chosen).map(([column, value]) => labelOf(column, value))];
    filters.push(this.search.value && `"${this.search.value}"`, objects && "chosen in the network");
    const description = filters.filter(Boolean).join(", ");
    this.table.show(this.order ? findings.sorted(narrowed(), ...this.order) : narrowed(), description);
    this.showControls(description);
  }

  showControls(description) {
    for (const menu of this.menus) {
      const code = this.findings.columns[menu.dataset.column].values.indexOf(this.chosen[menu.dataset.column]);
      menu.value = code < 0 ? "" : code;
    }
    for (const menu of [...this.menus, this.state]) menu?.classList.toggle("active", menu.value !== "");
    const selection = document.getElementById("selection");
    selection.hidden = !this.objects;
    selection.textContent = "Chosen in the network \u00d7";
    document.getElementById("clear").disabled = !description;
  }
}

/** Thousands of symbols take seconds to build, so a large drawing waits until it is scrolled to or printed. */
async function showNetwork(root, choose) {
  const svg = await unpacked("drawing");
  let viewer;
  const build = () => (viewer ??= new Viewer(root, svg, { choose }));
  if (svg.length < LARGE_DRAWING) build();
  else root.classList.add("large");
  new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && build()).observe(root);
  addEventListener("beforeprint", () => build().fit());
}

(async () => {
  const explorer = document.getElementById("list") && new Explorer(new Findings(await unpacked("data")));
  const viewer = document.querySelector(".viewer");
  if (!viewer) return;
  viewer.addEventListener("click", (event) => {
    const symbol = event.target.closest("[data-object]");
    if (symbol) explorer?.select(new Set([symbol.dataset.object]));
  });
  await showNetwork(viewer, (badge) => explorer.selectBadge(badge));
})();
