// Moving and zooming the SVG in a `.viewer`. Needs dom.js.

/** Returns a function that fits the drawing again. A plain wheel is left to the page unless `ownsWheel`. */
function panZoom(viewer, { ownsWheel = false } = {}) {
  const svg = viewer.querySelector("svg");
  const box = svg.viewBox.baseVal;
  const whole = { x: box.x, y: box.y, width: box.width, height: box.height };
  const fit = () => Object.assign(box, whole);
  const pointOf = (event) => new DOMPoint(event.clientX, event.clientY).matrixTransform(svg.getScreenCTM().inverse());

  function zoom(factor, { x, y } = { x: box.x + box.width / 2, y: box.y + box.height / 2 }) {
    const width = Math.min(Math.max(box.width / factor, 150), whole.width * 1.5);
    const scale = width / box.width;
    Object.assign(box, { x: x - (x - box.x) * scale, y: y - (y - box.y) * scale, width, height: box.height * scale });
  }

  let grip = null;
  let hasMoved = false;
  svg.addEventListener("pointerdown", (event) => {
    grip = { point: pointOf(event), x: event.clientX, y: event.clientY };
    hasMoved = false;
  });
  svg.addEventListener("pointermove", (event) => {
    if (!grip || !event.buttons) return;
    hasMoved ||= Math.hypot(event.clientX - grip.x, event.clientY - grip.y) > 4;
    if (!hasMoved) return;
    const point = pointOf(event);
    box.x += grip.point.x - point.x;
    box.y += grip.point.y - point.y;
  });
  addEventListener("pointerup", () => (grip = null));
  // The end of a drag is no click on the symbol under it.
  svg.addEventListener("click", (event) => {
    if (!hasMoved) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }, true);
  svg.addEventListener("dragstart", (event) => event.preventDefault());
  svg.addEventListener("dblclick", (event) => zoom(2, pointOf(event)));
  svg.addEventListener("wheel", (event) => {
    if (!ownsWheel && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 150), pointOf(event));
  }, { passive: false });

  const button = (sign, label, click) => element("button", { class: "control", "aria-label": label, click }, sign);
  viewer.append(element("div", { class: "tools" },
    button("+", "Zoom in", () => zoom(1.6)), button("\u2212", "Zoom out", () => zoom(1 / 1.6)), button("Fit", "Fit", fit)));
  return fit;
}
