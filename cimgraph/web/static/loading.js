"use strict";
// What a page loads after it is shown: source lines, drawings, fragments, and the state of the background work.

/** Throws the server's own words if it refuses. */
async function fetched(address, options) {
  const response = await reached(address, options);
  if (!response.ok) throw new Error(await response.text());
  return response;
}

async function reached(address, options) {
  try {
    return await fetch(address, options);
  } catch (error) {
    throw error.name === "AbortError" ? error : new Error("The server does not answer. Is cimgraph serve still running?");
  }
}

async function filling(target, words, fill) {
  target.replaceChildren(element("p", { class: "waiting" }, words));
  try {
    await fill();
  } catch (error) {
    target.replaceChildren(element("p", { class: "empty" }, error.message));
  }
}

const loadSource = (target) =>
  filling(target, "Reading the file", async () => {
    const source = sourceLines(await (await fetched(target.dataset.source)).json());
    const culprits = target.dataset.culprits.split(" ");
    for (const row of source.children) row.classList.toggle("culprit", culprits.includes(row.dataset.line));
    target.replaceChildren(source);
  });

const loadDrawing = (viewer) => filling(viewer, "Drawing", () => showDrawing(viewer));

const loadFragment = (target) =>
  filling(target, "Finding the buses", async () => {
    target.innerHTML = await (await fetched(target.dataset.fragment)).text(); // escaped by the server's templates
    loadParts(target);
  });

function loadParts(root) {
  for (const target of root.querySelectorAll("[data-source]")) {
    const folded = target.closest("details");
    if (folded && !folded.open) folded.addEventListener("toggle", () => loadSource(target), { once: true });
    else loadSource(target);
  }
  root.querySelectorAll("[data-drawing]").forEach(loadDrawing);
  root.querySelectorAll("[data-fragment]").forEach(loadFragment);
}

async function watchStatus(status) {
  const { checking, storing } = await fetched("/status").then((response) => response.json(), () => ({ checking: null }));
  const work = [checking && "Checking", storing && "Indexing for SPARQL"];
  status.textContent = work.filter(Boolean).join(" \u00b7 ");
  if (checking === false && status.hasAttribute("data-checking")) {
    status.removeAttribute("data-checking");
    if (document.querySelector("[data-awaits-findings]")) return location.reload();
    document.querySelectorAll("[data-drawing]:has(svg)").forEach(showDrawing);
  }
  if (checking || storing) setTimeout(watchStatus, 500, status);
}

loadParts(document);
watchStatus(document.getElementById("status"));
