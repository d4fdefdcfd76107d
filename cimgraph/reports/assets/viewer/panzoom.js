// Moving and zooming an SVG that fills its parent.

const LARGEST_SCALE = 14; // pixels for each unit of the drawing
const LARGEST_FIT = 1.4;
const FIT_MARGIN = 10;

/** The view has its corner at `x` and `y` of the drawing. A plain wheel is left to the page unless `ownsWheel`. */
class PanZoom {
  constructor(svg, [width, height], { ownsWheel, changed }) {
    Object.assign(this, { svg, whole: { width, height }, changed, x: 0, y: 0, scale: 1, isFitted: true });
    this.measure();
    this.wireDragging();
    svg.addEventListener("dblclick", (event) => this.zoom(2, this.pixelOf(event)));
    svg.addEventListener("wheel", (event) => {
      if (!ownsWheel && !event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(Math.exp(-Math.max(-40, Math.min(40, event.deltaY)) / 150), this.pixelOf(event));
    }, { passive: false });
    new ResizeObserver(() => {
      const { width, height } = this;
      this.measure();
      if (width !== this.width || height !== this.height) this.isFitted ? this.fit() : this.show(this);
    }).observe(svg.parentNode);
  }

  measure() {
    const { clientWidth, clientHeight } = this.svg.parentNode;
    Object.assign(this, { width: clientWidth || 1000, height: clientHeight || 700 });
  }

  get fittingScale() {
    const { width, height, whole } = this;
    return Math.min(LARGEST_FIT, (width - 2 * FIT_MARGIN) / whole.width, (height - 2 * FIT_MARGIN) / whole.height);
  }

  toPixel([x, y]) {
    return [(x - this.x) * this.scale, (y - this.y) * this.scale];
  }

  toDrawing([x, y]) {
    return [this.x + x / this.scale, this.y + y / this.scale];
  }

  pixelOf({ clientX, clientY }) {
    const { left, top } = this.svg.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  holds([x, y], margin = 0) {
    return x >= -margin && y >= -margin && x <= this.width + margin && y <= this.height + margin;
  }

  show({ x, y, scale, isFitted = false }) {
    const hasZoomed = scale !== this.scale;
    Object.assign(this, { x, y, scale, isFitted });
    this.svg.setAttribute("viewBox", [x, y, this.width / scale, this.height / scale].join(" "));
    this.changed(hasZoomed);
  }

  centre([x, y], scale, isFitted = false) {
    this.show({ x: x - this.width / scale / 2, y: y - this.height / scale / 2, scale, isFitted });
  }

  fit() {
    this.centre([this.whole.width / 2, this.whole.height / 2], this.fittingScale, true);
  }

  zoom(factor, pixel = [this.width / 2, this.height / 2]) {
    const [x, y] = this.toDrawing(pixel);
    const scale = Math.min(Math.max(this.scale * factor, this.fittingScale / 1.5), LARGEST_SCALE);
    this.show({ x: x - pixel[0] / scale, y: y - pixel[1] / scale, scale });
  }

  wireDragging() {
    const { svg } = this;
    let grip = null;
    let hasMoved = false;
    svg.addEventListener("pointerdown", ({ clientX, clientY }) => {
      grip = { clientX, clientY, x: this.x, y: this.y };
      hasMoved = false;
    });
    svg.addEventListener("pointermove", (event) => {
      if (!grip || !event.buttons) return;
      const [right, down] = [event.clientX - grip.clientX, event.clientY - grip.clientY];
      hasMoved ||= Math.hypot(right, down) > 4;
      if (hasMoved) this.show({ x: grip.x - right / this.scale, y: grip.y - down / this.scale, scale: this.scale });
    });
    addEventListener("pointerup", () => (grip = null));
    // The end of a drag is no click on the symbol under it.
    svg.addEventListener("click", (event) => {
      if (!hasMoved) return;
      event.preventDefault();
      event.stopImmediatePropagation();
    }, true);
    svg.addEventListener("dragstart", (event) => event.preventDefault());
  }
}
