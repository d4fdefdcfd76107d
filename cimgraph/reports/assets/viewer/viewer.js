// A drawing to explore: its layers, tools and legend. Needs dom.js and the other scripts of this folder.

const FOCUS_MARGIN = 4;
const QUICK = 25; // ms; a view that takes longer to fill is filled when the zooming pauses
const PAUSE = 90;

class Viewer {
  /** `focus` are IRIs; the first that has a symbol gets a frame. `choose` is as for Badges. */
  constructor(root, markup, { ownsWheel = false, focus = [], choose } = {}) {
    const svg = typeof markup === "string" ? new DOMParser().parseFromString(markup, "image/svg+xml").documentElement : markup;
    const data = JSON.parse(svg.querySelector("metadata").textContent);
    const [scene, heading, legend] = [".scene", ".heading", ".legend"].map((part) => svg.querySelector(part));
    scene.querySelector(".still").remove();
    this.overlay = svgElement("g", { class: "overlay" });
    svg.replaceChildren(scene, this.overlay);
    this.detail = new Detail(scene, data, svg.getAttribute("font-family"));
    this.badges = new Badges(data.marks, { choose, changed: () => this.fill() });
    this.focus = focus.map((iri) => scene.querySelector(`[data-object="${CSS.escape(iri)}"]`)).find(Boolean);
    this.showsState = true;
    this.cost = 0;
    root.replaceChildren(this.bar(heading), element("div", { class: "stage" }, svg), legendOf(legend));
    this.view = new PanZoom(svg, data.size, { ownsWheel, changed: (hasZoomed) => this.fillSoon(hasZoomed) });
    this.fit();
    if (this.focus) this.approach();
  }

  bar(heading) {
    const [title, facts] = [...heading.children].map((text) => text.textContent);
    const change = ({ target }) => {
      this.showsState = target.checked;
      this.fill();
    };
    const state = this.detail.isSolved && element("label", {}, element("input", { type: "checkbox", checked: "", change }), "Power flow");
    const button = (sign, label, click) => element("button", { type: "button", "aria-label": label, click }, sign);
    return element("div", { class: "viewer-bar" },
      element("div", { class: "viewer-title" }, element("b", {}, title), facts),
      element("div", { class: "layers" }, state, ...this.badges.controls()),
      element("div", { class: "tools" },
        button("+", "Zoom in", () => this.view.zoom(1.6)), button("\u2212", "Zoom out", () => this.view.zoom(1 / 1.6)), button("Fit", "Fit", () => this.fit())));
  }

  fit() {
    this.view.fit();
    this.fill();
  }

  /** A large drawing opens on its focus. */
  approach() {
    const { view } = this;
    const [[left, top], [right, bottom]] = this.focusCorners();
    const scale = view.scale * Math.min(1 / view.scale, view.width / (right - left) / 1.2, view.height / (bottom - top) / 1.2);
    if (scale < 1.4 * view.scale) return;
    const within = (middle, size, whole) => (size > whole ? whole / 2 : Math.min(Math.max(middle, size / 2), whole - size / 2));
    const [x, y] = view.toDrawing(between([left, top], [right, bottom], 0.5));
    view.centre([within(x, view.width / scale, view.whole.width), within(y, view.height / scale, view.whole.height)], scale);
    this.fill();
  }

  focusCorners() {
    const { left, top, right, bottom } = this.focus.getBoundingClientRect();
    return [{ clientX: left, clientY: top }, { clientX: right, clientY: bottom }].map((corner) => this.view.pixelOf(corner));
  }

  fillSoon(hasZoomed) {
    clearTimeout(this.timer);
    if (hasZoomed && this.cost < QUICK) this.fill();
    else this.timer = setTimeout(() => this.fill(), PAUSE);
  }

  /** The overlay is drawn in pixels, and moves with the drawing until it is filled again. */
  fill() {
    clearTimeout(this.timer);
    const { view, detail, overlay } = this;
    const started = performance.now();
    detail.placeSymbols(view, this.focus);
    const badges = this.badges.place(view, detail);
    overlay.setAttribute("transform", `translate(${view.x} ${view.y}) scale(${1 / view.scale})`);
    overlay.replaceChildren(...this.focusFrame(), ...detail.placeWords(this.showsState), ...badges);
    this.cost = performance.now() - started;
  }

  focusFrame() {
    if (!this.focus) return [];
    const [[left, top], [right, bottom]] = this.focusCorners();
    const size = { width: right - left + 2 * FOCUS_MARGIN, height: bottom - top + 2 * FOCUS_MARGIN };
    return [svgElement("rect", { class: "focus", x: left - FOCUS_MARGIN, y: top - FOCUS_MARGIN, rx: 6, ...size })];
  }
}

function legendOf(legend) {
  const entries = [...legend.children].map(({ children: [symbol, meaning] }) =>
    element("span", {}, svgElement("svg", { viewBox: "-15 -10 30 20", width: 30, height: 20, fill: "none", "aria-hidden": true }, symbol), meaning.textContent));
  return element("div", { class: "viewer-legend" }, ...entries);
}
