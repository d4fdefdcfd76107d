// An SVG file that is opened in a browser becomes a viewer. As a part of a page it stays the still picture.

const file = document.documentElement;
if (file.localName === "svg") {
  const drawing = file.cloneNode(false);
  drawing.append(...file.querySelectorAll(":scope > :is(g, metadata)"));
  file.removeAttribute("viewBox");
  for (const size of ["width", "height"]) file.setAttribute(size, "100%");
  const root = element("div", { class: "viewer whole-window" });
  file.append(svgElement("style", {}, VIEWER_STYLE), svgElement("foreignObject", { width: "100%", height: "100%" }, root));
  new Viewer(root, drawing, { ownsWheel: true });
}
