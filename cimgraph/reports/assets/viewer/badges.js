// The layer of findings. A badge counts one severity, at one symbol or at several that are too close to tell apart.

const BADGE_HEIGHT = 17;
const BADGES = {
  violation: { noun: "violation", plural: "Violations", outline: (half) => `M${4 - half} -8H${half - 4}l4 4v8l-4 4H${4 - half}l-4 -4v-8Z` },
  warning: { noun: "warning", plural: "Warnings", outline: (half) => `M${5 - half} -8H${half - 5}l7 16H${-2 - half}Z` },
  info: { noun: "note", plural: "Notes", outline: (half) => `M${-half} -8H${half}V7H${6 - half}l-6 4Z` },
};

function badgeShape(severity, words) {
  const half = 5.5 + 3.2 * words.length;
  const parts = [svgElement("path", { d: BADGES[severity].outline(half) }), svgElement("text", { y: 3.6 }, words)];
  return { node: svgElement("g", { class: `finding-badge ${severity}` }, ...parts), width: 2 * half + 4 };
}

class Badges {
  /** `choose` gets the findings of a badge: its `marks` (positions of objects), `severity` and `rule`. */
  constructor(marks, { choose, changed }) {
    this.spots = marks.map(([[at, radius], found]) => (
      { at, radius, found: found.map(([mark, severity, rule, count]) => ({ mark, severity, rule, count })) }));
    Object.assign(this, { choose, changed, shown: new Set(["violation", "warning"]), rule: "" });
  }

  controls() {
    const found = this.spots.flatMap((spot) => spot.found);
    if (!found.length) return [];
    const boxes = {};
    const switches = Object.keys(BADGES).filter((severity) => found.some((each) => each.severity === severity)).map((severity) => {
      const change = ({ target }) => {
        this.shown[target.checked ? "add" : "delete"](severity);
        this.changed();
      };
      boxes[severity] = Object.assign(element("input", { type: "checkbox", change }), { checked: this.shown.has(severity) });
      const sample = svgElement("svg", { viewBox: "-12 -10 24 22", width: 24, height: 22, "aria-hidden": true }, badgeShape(severity, "n").node);
      return element("label", {}, boxes[severity], sample, BADGES[severity].plural);
    });
    const change = ({ target }) => {
      this.rule = target.value;
      for (const { severity } of found.filter((each) => each.rule === this.rule)) {
        this.shown.add(severity);
        boxes[severity].checked = true;
      }
      this.changed();
    };
    const options = tallied(found).map(([rule, count]) => element("option", { value: rule }, `${rule} (${grouped(count)})`));
    return [...switches, element("select", { "aria-label": "Filter the badges", change }, element("option", { value: "" }, "All rules"), ...options)];
  }

  /** The elements, in pixels. They cover their part of the detail's room. */
  place(view, { taken, size, isSchematic }) {
    return this.groups(view).flatMap(({ pixel, radius, spots, found }) => {
      const nodes = [];
      const reach = radius * size * 0.7;
      let left = Math.min(pixel[0] + (isSchematic ? radius * size + 2 : reach - 1), view.width - rowWidth(found) - 4);
      const y = Math.max(BADGE_HEIGHT / 2, isSchematic ? pixel[1] : pixel[1] - reach - BADGE_HEIGHT / 2);
      for (const severity of Object.keys(BADGES)) {
        const own = found.filter((each) => each.severity === severity);
        if (!own.length) continue;
        const total = own.reduce((sum, each) => sum + each.count, 0);
        const { node, width } = badgeShape(severity, grouped(total));
        const middle = [left + width / 2, y];
        left += width;
        taken.cover([middle, width - 4, BADGE_HEIGHT - 2]);
        node.setAttribute("transform", `translate(${middle.join(" ")})`);
        const isGroup = new Set(own.map((each) => spots.get(each))).size > 1 && view.scale < LARGEST_SCALE;
        const heading = `${grouped(total)} ${BADGES[severity].noun}${total > 1 ? "s" : ""}${isGroup ? " near here; click to zoom in" : ""}`;
        const rules = tallied(own).map(([rule, count]) => `${rule}: ${grouped(count)}`);
        node.prepend(svgElement("title", {}, [heading, ...rules.slice(0, 8), ...(rules.length > 8 ? ["\u2026"] : [])].join("\n")));
        const open = () => {
          if (isGroup) view.centre(view.toDrawing(pixel), Math.min(LARGEST_SCALE, view.scale * 2.5));
          else this.choose?.({ marks: [...new Set(own.map((each) => each.mark))], severity, rule: this.rule });
        };
        node.setAttribute("tabindex", 0);
        node.addEventListener("click", open);
        node.addEventListener("keydown", ({ key }) => key === "Enter" && open());
        nodes.push(node);
      }
      return nodes;
    });
  }

  /** The places with the most findings take in their neighbours, from further away in a crowded view. */
  groups(view) {
    const isShown = ({ severity, rule }) => this.shown.has(severity) && (!this.rule || rule === this.rule);
    const spots = this.spots
      .map(({ at, radius, found }) => ({ pixel: view.toPixel(at), radius, found: found.filter(isShown) }))
      .filter(({ pixel, found }) => found.length && view.holds(pixel, 10))
      .sort((one, other) => other.found.length - one.found.length);
    const crowding = Math.min(1, Math.max(0, (spots.length * 3500) / (view.width * view.height) - 0.25));
    const [across, down] = [26 + 110 * crowding, BADGE_HEIGHT + 90 * crowding];
    const groups = [];
    for (const spot of spots) {
      const [x, y] = spot.pixel;
      const isNear = ({ pixel, found }) => Math.abs(pixel[1] - y) < down && Math.abs(pixel[0] - x) < Math.max(across, rowWidth(pixel[0] < x ? found : spot.found));
      let group = groups.find(isNear);
      if (!group) groups.push((group = { ...spot, found: [], spots: new Map() }));
      for (const each of spot.found) {
        group.found.push(each);
        group.spots.set(each, spot);
      }
    }
    return groups;
  }
}

const rowWidth = (found) => 26 * new Set(found.map((each) => each.severity)).size;

/** Pairs of rule and number of findings, the most frequent first. */
function tallied(found) {
  const counts = new Map();
  for (const { rule, count } of found) counts.set(rule, (counts.get(rule) ?? 0) + count);
  return [...counts].sort((one, other) => other[1] - one[1]);
}
