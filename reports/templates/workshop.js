// Keeps the page in step with the files, and runs the what-if panel.
(() => {
  const byId = id => document.getElementById(id);
  const make = (tag, properties, ...children) => {
    const element = Object.assign(document.createElement(tag), properties);
    element.append(...children);
    return element;
  };
  const workshop = byId("workshop");
  const KNOBS_SHOWN = 150;
  const tried = {};
  let knobs = [], shown = new Map(), asked = 0, frame = null, displayed = "{}";
  const post = async (path, body) => (await fetch(path, {method: "POST", headers: {"Content-Type": "application/json"}, body})).json();

  // The server marks where each part of the page starts, so only the parts that differ are parsed and replaced.
  function partsOf(html) {
    const [head, rest] = html.split("<main>");
    const pieces = (rest ?? "").split("</main>")[0].split(/<!--part (\S+?)-->/);
    const parts = new Map();
    for (let at = 1; at < pieces.length; at += 2) parts.set(pieces[at], pieces[at + 1]);
    return [head, parts];
  }

  async function derive(fold) {
    const body = fold.lastElementChild, opened = [...body.querySelectorAll("details")].map(inner => inner.open);
    if (!fold.open) return body.replaceChildren();
    const turn = fold.turn = {};
    const answer = await post(`/derivation?risk=${encodeURIComponent(fold.dataset.risk)}`, displayed).catch(() => ({html: ""}));
    if (turn !== fold.turn) return;
    body.innerHTML = answer.html;
    body.querySelectorAll("details").forEach((inner, at) => { inner.open = opened[at] ?? inner.open; });
  }

  function display(html, values = "{}") {
    displayed = values;
    const [head, parts] = partsOf(html);
    if (!parts.size || !document.querySelector("main")) { // there was no register yet, or it has a layout of its own
      if (frame !== null && frame !== html || !parts.size !== !document.querySelector("main")) location.reload();
      frame = html;
      return;
    }
    const place = [...document.querySelectorAll("main section[id]")].findLast(one => one.getBoundingClientRect().top <= 60);
    const offset = place?.getBoundingClientRect().top;
    if (head !== frame) {
      const fresh = new DOMParser().parseFromString(head, "text/html");
      for (const name of ["title", "style", "header", "nav"]) document.querySelector(name)?.replaceWith(fresh.querySelector(name) ?? "");
      frame = head;
    }
    const main = document.querySelector("main");
    const chapters = [...parts].map(([name, text]) => shown.get(name) === text && byId(name) || renewed(name, text));
    for (const old of [...main.children]) if (!chapters.includes(old)) old.remove();
    chapters.forEach((chapter, at) => { if (main.children[at] !== chapter) main.insertBefore(chapter, main.children[at] ?? null); });
    const hasNewTable = shown.get("table") !== parts.get("table");
    shown = parts;
    if (hasNewTable) enhanceRegister(window.registerView);
    document.querySelectorAll(".derivation[open]").forEach(derive);
    const anchor = place && byId(place.id);
    if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - offset);
  }

  function renewed(name, text) {
    // Most of a long chapter's cards are as they were, and keep their elements.
    const cards = html => html.split(/(?=<section class="(?:risk|card)" id=")/);
    const same = new Set(cards(shown.get(name) ?? "").slice(1, -1));
    const brief = cards(text).map(card => same.has(card) ? `<hr data-for="${card.split('"', 4)[3]}">` : card).join("");
    const chapter = make("template", {innerHTML: brief}).content.firstElementChild;
    const folds = root => [...root.querySelectorAll("details:not(.derivation *)")];
    for (const section of new Set([...(byId(name)?.querySelectorAll("details[open]:not(.derivation *)") ?? [])].map(fold => fold.closest("section[id]")))) {
      const twin = section.id === name ? chapter : chapter.querySelector(`#${CSS.escape(section.id)}`);
      const before = folds(section);
      if (twin) folds(twin).forEach((fold, at) => { fold.open = before[at]?.open ?? fold.open; });
    }
    for (const stand of chapter.querySelectorAll("hr[data-for]")) stand.replaceWith(byId(stand.dataset.for));
    return chapter;
  }

  function list(element, messages) {
    element.replaceChildren(...messages.map(message => make("li", {}, message)));
  }

  function complain(messages) {
    list(byId("errors").querySelector("ul"), messages);
    byId("errors").hidden = !messages.length;
  }

  function field(knob) {
    const options = [...new Set([...knob.choices, knob.text])].map(choice => make("option", {}, choice));
    const input = knob.choices.length ? make("select", {}, ...options) : make("input", {type: "text"});
    Object.assign(input, {name: knob.key, value: tried[knob.key] ?? knob.text});
    const kept = knob.keptBy.length ? `${workshop.dataset.kept} ${knob.keptBy.join(", ")}` : "";
    const words = make("span", {}, knob.name, make("small", {}, knob.title), make("small", {}, kept));
    const label = make("label", {className: knob.key in tried ? "tried" : ""}, words, input);
    input.onchange = () => {
      input.value = input.value.trim() || knob.text;
      if (input.value === knob.text) delete tried[knob.key]; else tried[knob.key] = input.value;
      label.className = knob.key in tried ? "tried" : "";
      tryOut();
    };
    return label;
  }

  function offer() {
    if (byId("what-if").hidden) return;
    const wanted = byId("what-if-search").value.toLowerCase();
    for (const group of workshop.querySelectorAll("[data-group]")) {
      const found = knobs.filter(knob => knob.group === group.dataset.group && `${knob.name} ${knob.title}`.toLowerCase().includes(wanted));
      const fields = found.filter((knob, at) => at < KNOBS_SHOWN || knob.key in tried).map(field);
      group.lastElementChild.replaceChildren(...fields, found.length > fields.length ? "…" : "");
    }
  }

  async function tryOut() {
    const turn = ++asked;
    const values = JSON.stringify(tried);
    const answer = await post("/what-if", values).catch(() => ({errors: [workshop.dataset.lost]}));
    if (turn !== asked) return;
    list(byId("what-if-errors"), answer.errors);
    byId("what-if-effect").hidden = !answer.lines;
    if (answer.errors.length) return;
    byId("unsaved").hidden = !answer.lines;
    byId("what-if-lines").textContent = answer.lines;
    byId("what-if-moved").textContent = answer.moved;
    if (answer.html) display(answer.html, values);
  }

  async function follow() {
    for (let version = ""; ;) {
      let state;
      try {
        state = await (await fetch(`/state?after=${version}`)).json();
      } catch {
        complain([workshop.dataset.lost]);
        version = "";
        await new Promise(resume => setTimeout(resume, 1000));
        continue;
      }
      if (state.version === version) continue;
      version = state.version;
      complain(state.errors);
      knobs = state.knobs;
      const texts = new Map(knobs.map(knob => [knob.key, knob.text]));
      for (const key in tried) if (!texts.has(key) || texts.get(key) === tried[key]) delete tried[key]; // it was pasted
      offer();
      if (Object.keys(tried).length || !byId("unsaved").hidden) await tryOut();
      else if (state.html) display(state.html);
      workshop.dataset.version = version;
    }
  }

  const open = wanted => () => { byId("what-if").hidden = !wanted; byId("what-if-open").hidden = wanted; offer(); };
  byId("what-if-open").onclick = open(true);
  byId("what-if-close").onclick = open(false);
  byId("what-if-search").oninput = offer;
  byId("what-if-reset").onclick = () => { for (const key in tried) delete tried[key]; offer(); tryOut(); };
  document.addEventListener("toggle", event => event.target.matches(".derivation") && derive(event.target), true);
  follow();
})();
