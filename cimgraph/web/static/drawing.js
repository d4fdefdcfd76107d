"use strict";
// Showing a drawing in a `.viewer`.

const viewers = new WeakMap();

/** Shown again, as when the findings arrive, it stays where the user has moved it. */
async function showDrawing(root) {
  const markup = await (await fetched(root.dataset.drawing)).text();
  const earlier = viewers.get(root)?.view;
  const choose = ({ marks, severity, rule }) =>
    location.assign(`/findings?${new URLSearchParams({ marks: marks.join(" "), severity, ...(rule && { rule }) })}`);
  const focus = root.dataset.focus?.split(" ");
  const viewer = new Viewer(root, markup, { ownsWheel: root.hasAttribute("data-fills-page"), focus, choose });
  viewers.set(root, viewer);
  if (earlier && !earlier.isFitted) viewer.view.show(earlier);
}
