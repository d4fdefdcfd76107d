// A bar chart of one column, whose bars are filters too.

const BARS = { severity: 3, authority: 4, rule: 8, class_name: 8 };

function labelOf(column, value) {
  if (column === "authority") return value.replace(/^https?:\/\/(www\.)?/, "") || "(not stated)";
  return value || "(none)";
}

function drawChart(column, tallies, chosen, choose, showsAll = false) {
  const longest = tallies.reduce((most, tally) => Math.max(most, tally.total), 0);
  const bar = ({ value, total, counts }) => {
    const parts = SEVERITIES.map((severity, at) => {
      if (!counts[at]) return null;
      return element("span", { class: severity, style: `width:${(100 * counts[at]) / longest}%`, title: `${severity}: ${grouped(counts[at])}` });
    });
    const click = () => choose(value === chosen ? undefined : value);
    return element("button", { class: "plain bar", title: value, "aria-pressed": value === chosen, click },
      element("span", {}, labelOf(column, value)),
      element("span", { class: "number" }, grouped(total)),
      element("span", { class: "track" }, ...parts));
  };
  const limit = BARS[column] + (tallies.length === BARS[column] + 1); // a last bar takes no more room than "1 more"
  const shown = tallies.filter((tally, at) => showsAll || at < limit || tally.value === chosen);
  const children = shown.map(bar);
  if (shown.length < tallies.length || showsAll) {
    const click = () => drawChart(column, tallies, chosen, choose, !showsAll);
    const words = showsAll ? "Fewer" : `${grouped(tallies.length - shown.length)} more`;
    children.push(element("button", { class: "plain link", click }, words));
  }
  if (!tallies.length) children.push(element("span", { class: "faint" }, "No findings"));
  document.querySelector(`#by-${column} .bars`).replaceChildren(...children);
}
