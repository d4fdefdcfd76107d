"use strict";
// Running a query, stopping it, and sorting and downloading its answer.
// Closing a request is what stops it on the server.

const LONGEST_ADDRESS = 60000;

const editor = new Editor(document.getElementById("query"));
const [answer, runButton, stopButton] = ["answer", "run", "stop"].map((id) => document.getElementById(id));
let running = null;
let answered = ""; // the query whose answer is shown

const notice = (words) => element("div", { class: "notice violation", role: "alert" }, words);

async function asking(path, text, headers, use) {
  running?.abort();
  const own = (running = new AbortController());
  stopButton.disabled = false;
  try {
    headers["Content-Type"] = "application/sparql-query";
    await use(await reached(path, { method: "POST", body: text, headers, signal: own.signal }));
  } catch (error) {
    if (running === own) answer.prepend(notice(error.name === "AbortError" ? "Stopped." : error.message));
  }
  if (running !== own) return;
  running = null;
  stopButton.disabled = true;
  answer.querySelector(".waiting")?.remove();
}

function run() {
  const text = editor.textarea.value;
  const address = `/query?query=${encodeURIComponent(text.toWellFormed())}`;
  if (text !== editor.textarea.defaultValue && address.length < LONGEST_ADDRESS) history.replaceState(null, "", address);
  editor.paint();
  answer.replaceChildren(element("div", { class: "card padded waiting" }, "Running"));
  watchStatusSoon();
  return asking("/query/preview", text, {}, async (response) => {
    if (!response.headers.get("Content-Type").startsWith("text/html")) throw new Error(await response.text());
    answer.innerHTML = await response.text(); // escaped by the server's templates
    answered = text;
    const { line, column } = answer.firstElementChild.dataset;
    if (line && text === editor.textarea.value) editor.markError(Number(line), Number(column));
  });
}

/** A query may need facts that are not stored yet. */
const watchStatusSoon = () => setTimeout(() => running && watchStatus(document.getElementById("status")), 700);

function download({ accept, suffix }) {
  answer.querySelectorAll(".notice, .waiting").forEach((each) => each.remove());
  answer.prepend(element("p", { class: "waiting" }, "Preparing the download"));
  return asking("/sparql", answered, { Accept: accept }, async (response) => {
    if (!response.ok) throw new Error(await response.text());
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: `answer.${suffix}` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60000);
  });
}

const alphabet = new Intl.Collator(undefined, { numeric: true });

/** By one column, the other way round at each click. Empty cells come last, and equal ones keep their order. */
function sortBy(heading) {
  const table = heading.closest("table");
  const direction = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
  table.querySelectorAll("th").forEach((each) => each.removeAttribute("aria-sort"));
  heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
  const isNumeric = heading.classList.contains("number");
  const keyed = [...table.tBodies[0].rows].map((row) => {
    const text = row.cells[heading.cellIndex].textContent.trim();
    const key = isNumeric ? Number(text.replace("INF", "Infinity")) : text;
    return { row, key, isEmpty: text === "" || Number.isNaN(key) };
  });
  const compare = isNumeric ? (one, other) => (one > other) - (one < other) : alphabet.compare;
  keyed.sort((one, other) => one.isEmpty - other.isEmpty || (one.isEmpty ? 0 : direction * compare(one.key, other.key)));
  table.tBodies[0].append(...keyed.map(({ row }) => row));
  answer.querySelector(".partly")?.removeAttribute("hidden");
}

runButton.addEventListener("click", run);
stopButton.addEventListener("click", () => running?.abort());
answer.addEventListener("click", ({ target }) => {
  if (target.dataset.accept) download(target.dataset);
  else if (target.closest("th")) sortBy(target.closest("th"));
});
editor.textarea.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  run();
});
const completion = new Completion(editor, []);
fetched("/query/terms").then((response) => response.json()).then((terms) => {
  completion.terms = terms;
  editor.textarea.dataset.completes = "";
}, (error) => answer.prepend(notice(error.message)));
if (editor.textarea.hasAttribute("data-runs")) run();
