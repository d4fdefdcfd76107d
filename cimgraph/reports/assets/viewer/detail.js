// The symbols, labels and flows for which a view has room. cimgraph/drawing/scene.py writes their data.

const SIDES = { s: [0, 1], n: [0, -1], e: [1, 0], w: [-1, 0], se: [1, 1], sw: [-1, 1], ne: [1, -1], nw: [-1, -1] };
const STATIONS = [0.5, 0.35, 0.65, 0.22, 0.78, 0.43, 0.57]; // where on its wire a flow may stand
const LAST_STAGE = 3;
const FAR = 0.3; // below this scale only names are shown, and only clear of the wires
const LEADING = 1.2;
const BEYOND_VIEW = 300; // symbols are ready this far out, for the next drag

function svgElement(tag, attributes = {}, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const numbersIn = (text) => text.match(/-?[\d.]+/g).map(Number);

class Detail {
  constructor(scene, data, font) {
    const styles = data.styles.map(([stage, size, fill, isBold, isSolved]) => ({ stage, size, fill, isBold, isSolved }));
    Object.assign(this, { font, fullScale: data.fullScale, widths: new Map(), pen: element("canvas").getContext("2d") });
    this.labels = data.labels.map(([at, gap, rows, sides, leastScale, slidesTo]) => (
      { at, gap, sides, leastScale, slidesTo, rows: rows.map(([words, style]) => ({ words, ...styles[style] })) }));
    this.flows = data.flows.map(([start, end, colour, texts, isOverload, leastScale]) => ({ start, end, colour, texts, isOverload, leastScale }));
    this.isSchematic = data.fullScale > 0;
    this.isSolved = this.flows.length > 0 || styles.some((style) => style.isSolved);
    // What lies on top is the most important.
    this.pins = [...scene.querySelectorAll("[data-radius]")].reverse().map((node) => (
      { node, at: numbersIn(node.getAttribute("transform")), radius: +node.dataset.radius, leastScale: +node.dataset.leastScale || 0, isShown: true }));
    this.tiers = [...scene.querySelectorAll("[data-pale-below]")];
    this.wires = [...scene.querySelectorAll("path:not([data-radius] *, .ground *)")].map((path) => (
      { numbers: numbersIn(path.getAttribute("d")), leastScale: +path.closest("[data-pale-below]")?.dataset.paleBelow || 0 }));
  }

  /** Starts a new view. The pins in `focus` are always shown. */
  placeSymbols(view, focus) {
    const [taken, wired, overloads] = [0, 1, 2].map(() => new Raster(view.width, view.height));
    Object.assign(this, { view, taken, wired, overloads });
    this.size = Math.min(1, view.scale / (this.fullScale || view.scale));
    for (const tier of this.tiers) {
      tier.classList.toggle("pale", view.scale < tier.dataset.paleBelow);
      tier.classList.toggle("paler", view.scale < tier.dataset.paleBelow / 2.5);
    }
    this.crowdedOut = new Set();
    for (const pin of this.pins) {
      const at = view.toPixel(pin.at);
      const box = [at, 2 * pin.radius * this.size, 2 * pin.radius * this.size];
      const isDue = view.holds(at, BEYOND_VIEW) && view.scale >= pin.leastScale;
      const isShown = focus?.contains(pin.node) || (isDue && !(pin.leastScale && this.taken.covered([at, 1.5 * pin.radius, 1.5 * pin.radius])));
      if (isShown !== pin.isShown) pin.node.classList.toggle("no-room", !(pin.isShown = isShown));
      if (isDue && !isShown) this.crowdedOut.add(String(pin.at));
      if (!isShown) continue;
      this.taken.cover(box);
      pin.node.setAttribute("transform", `translate(${pin.at.join(" ")}) scale(${this.size / view.scale})`);
      pin.node.classList.toggle("plain", view.scale < Math.max(0.5, 1.5 * pin.leastScale));
    }
    for (const { numbers, leastScale } of this.wires) {
      for (let at = 2; at < numbers.length && view.scale >= leastScale; at += 2) {
        const piece = clipped(view.toPixel(numbers.slice(at - 2, at)), view.toPixel(numbers.slice(at, at + 2)), view);
        if (piece) this.wired.coverLine(...piece);
      }
    }
  }

  /** The elements of the labels and flows, in pixels. */
  placeWords(showsState) {
    const { view } = this;
    const isDue = (each) => view.scale >= each.leastScale;
    const flows = showsState ? this.flows.filter(isDue) : [];
    const labels = this.labels.filter(isDue).flatMap((label) => {
      const pixel = this.anchorOf(label);
      return pixel ? [{ ...label, pixel }] : [];
    });
    const isFar = view.scale < FAR;
    const arrows = flows.filter((flow) => flow.isOverload).map((flow) => this.placeFlow(flow));
    for (let stage = 0; stage <= (isFar ? 0 : LAST_STAGE); stage++) {
      for (const label of labels) {
        const rows = label.rows.filter((row) => row.stage <= stage && (showsState || !row.isSolved));
        if (rows.some((row) => row.stage === stage)) this.placeLabel(label, rows, stage < LAST_STAGE && !isFar);
        const name = rows.filter((row) => !row.isSolved);
        if (stage === 0 && !label.placed && name.length && name.length < rows.length) this.placeLabel(label, name, !isFar);
      }
      if (stage === 0) arrows.push(...flows.filter((flow) => !flow.isOverload).map((flow) => this.placeFlow(flow)));
    }
    return [...arrows.filter(Boolean).reverse(), ...labels.filter((label) => label.placed).map((label) => labelElement(label.placed))];
  }

  anchorOf({ at, slidesTo }) {
    const pixel = this.view.toPixel(at);
    if (slidesTo) return clipped(pixel, this.view.toPixel(slidesTo), this.view)?.[0];
    return this.view.holds(pixel) && !this.crowdedOut.has(String(at)) ? pixel : null;
  }

  /** With no room for these rows, the label keeps those that it has. */
  placeLabel(label, rows, mayCrossWires) {
    const { view, taken } = this;
    const width = Math.max(...rows.map((row) => this.widthOf(row))) + 2;
    const height = rows.reduce((sum, row) => sum + row.size * LEADING, 0);
    if (label.placed) taken.uncover(label.placed.box);
    let best = null;
    for (const [right, down] of label.sides.split(" ").map((side) => SIDES[side])) {
      const gap = (label.gap * this.size + CELL + 1) * (right && down ? 0.85 : 1);
      const middle = [label.pixel[0] + right * (gap + width / 2), label.pixel[1] + down * (gap + height / 2)];
      const box = [middle, width, height];
      const isInView = [-0.5, 0.5].every((half) => view.holds([middle[0] + half * width, middle[1] + half * height]));
      if (!isInView || taken.covered(box)) continue;
      const crossed = this.wired.covered(box);
      if (!best || crossed < best.crossed) best = { box, rows, right, crossed };
      if (!crossed) break;
    }
    // A schematic has its wires close together, and a label over them would hide what is connected.
    if (best && (!best.crossed || (mayCrossWires && (!this.isSchematic || best.crossed <= 1.2 * height / CELL)))) label.placed = best;
    if (label.placed) taken.cover(label.placed.box);
  }

  /** An overload is shown however short its wire is. It may then cover symbols, but no other overload. */
  placeFlow(flow) {
    const piece = clipped(this.view.toPixel(flow.start), this.view.toPixel(flow.end), this.view, 8);
    if (!piece) return null;
    const length = distance(...piece) || 1;
    const attempts = [...flow.texts, ""].map((words) => [words, this.taken]);
    if (flow.isOverload) attempts.splice(-1, 0, [flow.texts.at(-1), this.overloads]);
    for (const [words, room] of attempts) {
      const width = words ? this.widthOf({ words, size: 10, isBold: flow.isOverload }) + 8 : 0;
      if (room === this.taken && length < width + (words ? 34 : flow.texts.length ? 26 : 12)) continue;
      for (const share of STATIONS) {
        const boxes = [];
        for (let along = -width / 2; along <= width / 2 + (words ? 5 : 0); along += 4) {
          boxes.push([between(...piece, share + along / length), words ? 9 : 4, words ? 9 : 4]);
        }
        if (boxes.some((box) => room.covered(box))) continue;
        for (const box of boxes) [this.taken, ...(flow.isOverload ? [this.overloads] : [])].forEach((each) => each.cover(box));
        return flowElement(flow, words, width, between(...piece, share), this.size);
      }
    }
    return null;
  }

  widthOf({ words, size, isBold }) {
    const font = `${isBold ? "bold " : ""}${size}px ${this.font}`;
    if (!this.widths.has(font + words)) {
      this.pen.font = font;
      this.widths.set(font + words, this.pen.measureText(words).width);
    }
    return this.widths.get(font + words);
  }
}

function labelElement({ box: [[x, y], width, height], rows, right }) {
  let top = y - height / 2;
  const written = rows.map(({ words, size, fill, isBold }) => {
    const baseline = top + size * 0.95;
    top += size * LEADING;
    return svgElement("text", { x: x - (right * width) / 2, y: baseline, fill, "font-size": size, "font-weight": isBold ? "bold" : "normal" }, words);
  });
  return svgElement("g", { class: "label", "text-anchor": ["end", "middle", "start"][right + 1] }, ...written);
}

function flowElement({ start, end, colour, isOverload }, words, width, [x, y], size) {
  const turn = (Math.atan2(end[1] - start[1], end[0] - start[0]) * 180) / Math.PI;
  const transform = `translate(${x} ${y}) rotate(${turn})`;
  if (!words) return svgElement("path", { class: "flow", transform: `${transform} scale(${size})`, d: "M-4.5 -4.5L5.5 0L-4.5 4.5L-2 0Z", fill: colour });
  const tag = svgElement("path", { d: `M${-width / 2} -7h${width - 2}l7 7l-7 7H${-width / 2}Z`, stroke: colour });
  const text = svgElement("text", { y: 3.5, transform: Math.abs(turn) > 90 ? "rotate(180)" : "" }, words);
  return svgElement("g", { class: isOverload ? "flow overload" : "flow", transform }, tag, text);
}
