"use strict";
// Showing a drawing in a `.viewer`, with a frame around the object in focus.

const FOCUS_MARGIN = 9;
const FOCUS_WIDTH = 1300; // a larger drawing opens on its focus
const LARGEST_SCALE = 1.4;

/** Shown again, as when the findings arrive, it stays where the user has moved it. */
async function showDrawing(viewer) {
  const markup = await (await fetched(viewer.dataset.drawing)).text();
  const svg = new DOMParser().parseFromString(markup, "image/svg+xml").documentElement;
  const earlier = viewer.querySelector("svg")?.getAttribute("viewBox");
  viewer.replaceChildren(svg);
  svg.querySelector(":scope > title")?.remove(); // a tooltip wherever the pointer rests
  for (const badge of svg.querySelectorAll("[data-marks*=' ']")) {
    badge.closest("a").setAttribute("href", `/findings?${new URLSearchParams({ marks: badge.dataset.marks })}`);
  }
  const box = svg.viewBox.baseVal;
  const spare = Math.max(0, viewer.clientWidth / LARGEST_SCALE - box.width);
  Object.assign(box, { x: box.x - spare / 2, width: box.width + spare });
  panZoom(viewer, { ownsWheel: viewer.hasAttribute("data-fills-page") });
  const frame = frameFocus(svg, (viewer.dataset.focus ?? "").split(" "));
  if (earlier) svg.setAttribute("viewBox", earlier);
  else if (frame) approach(box, frame, viewer.clientHeight / viewer.clientWidth);
}

/** The first of the objects that has a symbol; a badge is none. */
function frameFocus(svg, objects) {
  const symbolOf = (iri) => svg.querySelector(`[data-object="${CSS.escape(iri)}"]:not(:has([data-marks]))`);
  const symbol = objects.map(symbolOf).find(Boolean);
  if (!symbol) return null;
  const toDrawing = svg.getScreenCTM().inverse();
  const { left, top, right, bottom } = symbol.getBoundingClientRect();
  const [from, to] = [new DOMPoint(left, top), new DOMPoint(right, bottom)].map((point) => point.matrixTransform(toDrawing));
  const frame = {
    x: from.x - FOCUS_MARGIN, y: from.y - FOCUS_MARGIN,
    width: to.x - from.x + 2 * FOCUS_MARGIN, height: to.y - from.y + 2 * FOCUS_MARGIN,
  };
  const rect = document.createElementNS(svg.namespaceURI, "rect");
  for (const [name, value] of Object.entries({ ...frame, rx: 6, class: "focus" })) rect.setAttribute(name, value);
  svg.append(rect);
  return frame;
}

function approach(box, frame, aspect) {
  const width = Math.max(FOCUS_WIDTH, 1.2 * frame.width, (1.2 * frame.height) / aspect);
  if (Math.max(box.width, box.height / aspect) < 1.4 * width) return;
  const centred = (middle, size, whole) => (size > whole ? (whole - size) / 2 : Math.min(Math.max(middle - size / 2, 0), whole - size));
  const height = width * aspect;
  const x = centred(frame.x + frame.width / 2, width, box.width);
  Object.assign(box, { x, y: centred(frame.y + frame.height / 2, height, box.height), width, height });
}
