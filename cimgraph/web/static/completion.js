"use strict";
// Offering terms, variables and keywords at the caret of an Editor.

const MOST_OFFERS = 10;

class Completion {
  /** Each of `terms` is a prefixed name, what it is, and how often the model uses it. */
  constructor(editor, terms) {
    Object.assign(this, { editor, terms, offers: [], chosen: 0 });
    const { textarea } = editor;
    this.list = element("ul", { class: "offers", id: "offers", role: "listbox", hidden: "" });
    textarea.after(this.list);
    textarea.setAttribute("aria-autocomplete", "list");
    textarea.setAttribute("aria-controls", "offers");
    textarea.addEventListener("input", (event) => (event.data?.length === 1 || this.offers.length ? this.offer(false) : this.show([])));
    textarea.addEventListener("keydown", (event) => this.onKey(event) && event.preventDefault());
    for (const name of ["blur", "pointerdown"]) textarea.addEventListener(name, () => this.show([]));
  }

  /** Unasked, only after a prefix and outside comments, strings and IRIs. */
  offer(isAsked) {
    const { value, selectionStart } = this.editor.textarea;
    const lines = value.slice(0, selectionStart).split("\n");
    const line = lines.at(-1);
    const [word] = line.match(/[?$]\w*$|(?:[a-z][\w-]*:)?[\w.]*$/i);
    const isCode = !/["'#]|<\S*$/.test(line.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|<[^<>\s]*>/g, ""));
    this.start = selectionStart - word.length;
    this.place = this.editor.position(lines.length - 1, line.length - word.length);
    const offers = isAsked || (isCode && word.includes(":")) ? this.matching(word) : [];
    // A term that is typed in full leaves Enter to the text.
    this.show(!isAsked && offers[0]?.[0] === word ? [] : offers);
  }

  matching(word) {
    if (/^[?$]/.test(word)) {
      const variables = new Set(this.editor.textarea.value.match(/[?$]\w+/g));
      return [...variables].filter((each) => each !== word && each.startsWith(word)).map((each) => [each, "variable"]);
    }
    const split = word.indexOf(":") + 1;
    const [prefix, wanted] = [word.slice(0, split), word.slice(split).toLowerCase()];
    const rank = ([term]) => {
      const name = term.slice(term.indexOf(":") + 1).toLowerCase();
      return [name.startsWith(wanted), name.includes("." + wanted), name.includes(wanted)].indexOf(true);
    };
    const keywords = prefix || !wanted ? [] : KEYWORDS.filter((each) => each.toLowerCase().startsWith(wanted));
    const terms = this.terms.filter((each) => each[0].startsWith(prefix) && rank(each) >= 0);
    return [...keywords.map((each) => [each, "keyword"]), ...terms.sort((one, other) => (other[0] === word) - (one[0] === word) || !one[2] - !other[2] || rank(one) - rank(other))];
  }

  show(offers, chosen = 0) {
    Object.assign(this, { offers: offers.slice(0, MOST_OFFERS), chosen });
    const { textarea } = this.editor;
    const row = ([term, meaning, uses], at) => {
      const pointerdown = (event) => (event.preventDefault(), this.take(at));
      const note = element("small", {}, uses ? `${meaning} \u00b7 ${grouped(uses)}\u00d7` : meaning);
      return element("li", { role: "option", id: `offer-${at}`, "aria-selected": at === chosen, pointerdown }, element("span", {}, term), note);
    };
    this.list.replaceChildren(...this.offers.map(row));
    this.list.hidden = !offers.length;
    textarea.setAttribute("aria-activedescendant", offers.length ? `offer-${chosen}` : "");
    if (!offers.length) return;
    this.list.style.left = `max(0px, min(${this.place.left} - ${textarea.scrollLeft + 13}px, 100% - ${this.list.offsetWidth}px))`;
    this.list.style.top = `calc(${this.place.top} + var(--row) - ${textarea.scrollTop}px)`;
  }

  take(at) {
    const [term] = this.offers[at];
    const { value, selectionStart } = this.editor.textarea;
    this.editor.replace(this.start, selectionStart + value.slice(selectionStart).match(/^(?:\w|\.(?=\w))*/)[0].length, term);
    this.show([]);
  }

  /** Whether the key was ours. */
  onKey({ key, ctrlKey, metaKey }) {
    const count = this.offers.length;
    if (key === " " && ctrlKey) this.offer(true);
    else if (!count) return false;
    else if (key === "ArrowDown" || key === "ArrowUp") this.show(this.offers, (this.chosen + count + (key === "ArrowUp" ? -1 : 1)) % count);
    else if ((key === "Enter" || key === "Tab") && !ctrlKey && !metaKey) this.take(this.chosen);
    else {
      if (["Escape", "Enter", "ArrowLeft", "ArrowRight", "Home", "End"].includes(key)) this.show([]);
      return false;
    }
    return true;
  }
}
