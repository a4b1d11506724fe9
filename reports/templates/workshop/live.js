// Keeps the page in step with the files.
const byId = id => document.getElementById(id);
const make = (tag, properties, ...children) => {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
};
const workshop = byId("workshop"), words = workshop.dataset;
const get = async (path, query = {}) => (await fetch(`${path}?${new URLSearchParams(query)}`)).json();
const post = async (path, body) => (await fetch(path, {method: "POST", headers: {"Content-Type": "application/json"}, body})).json();
const whenDrawn = [], whenChanged = [];
let shown = new Map(), frame = null, displayed = "{}", screenDrawn = null;

// The id that an anchor such as "risk-R.2e.1" was made from.
const idOf = anchor => anchor.slice(anchor.indexOf("-") + 1).replace(/\.([0-9a-f]+)\./g, (_, code) => String.fromCodePoint(parseInt(code, 16)));

const sectionAtTop = () => [...document.querySelectorAll("main section[id]")].findLast(one => one.getBoundingClientRect().top <= 60);

// The server marks where each part of the page starts, so only the parts that differ are parsed and replaced.
function partsOf(html) {
  const [head, rest] = html.split("<main>");
  const pieces = (rest ?? "").split("</main>")[0].split(/<!--part (\S+?)-->/);
  const parts = new Map();
  for (let at = 1; at < pieces.length; at += 2) {
    const text = pieces[at + 1].trim() || shown.get(pieces[at]); // one that is left empty follows later
    if (text) parts.set(pieces[at], text);
  }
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
  const place = sectionAtTop();
  const offset = place?.getBoundingClientRect().top;
  if (head !== frame) {
    const fresh = new DOMParser().parseFromString(head, "text/html");
    for (const name of ["title", "style", "header", "nav"]) {
      const [old, now] = [document, fresh].map(root => root.querySelector(name));
      if (!old?.isEqualNode(now)) old?.replaceWith(now ?? ""); // a new style sheet would lay the whole page out again
    }
    frame = head;
  }
  const main = document.querySelector("main");
  if (tookNewRows(shown.get("table"), parts.get("table"))) shown.set("table", parts.get("table"));
  const chapters = [...parts].map(([name, text]) => shown.get(name) === text && byId(name) || renewed(name, text));
  for (const old of [...main.children]) if (!chapters.includes(old)) old.remove();
  chapters.forEach((chapter, at) => { if (main.children[at] !== chapter) main.insertBefore(chapter, main.children[at] ?? null); });
  const hasNewTable = shown.get("table") !== parts.get("table");
  shown = parts;
  if (hasNewTable) enhanceRegister(window.registerView);
  document.querySelectorAll(".derivation[open]").forEach(derive);
  for (const listener of whenDrawn) listener();
  const anchor = place && byId(place.id);
  if (anchor) scrollBy(0, anchor.getBoundingClientRect().top - offset);
}

// A table that differs in nothing but its rows stays, and so do the rows that are as they were.
function tookNewRows(before, after) {
  if (before === after || !byId("rows")?.setRows) return false;
  const [old, now] = [before, after].map(html => html?.match(/^(.*?<table id="rows">.*?<tbody>)\s*(<tr .*?)(<\/tbody>.*)$/s));
  if (!old || !now || old[1] !== now[1] || old[3] !== now[3]) return false;
  const rowsIn = html => html.split(/(?=<tr )/), known = new Map(rowsIn(old[2]).map((row, at) => [row, at]));
  byId("rows").setRows(rowsIn(now[2]).map(row => known.get(row) ?? make("template", {innerHTML: row}).content.firstElementChild));
  return true;
}

function renewed(name, text) {
  // Most of a long chapter's cards are as they were, and keep their elements. One with text after it is made anew.
  const cards = html => html.split(/(?=<section class="(?:risk|card)" id=")/);
  const same = new Set(cards(shown.get(name) ?? "").slice(1, -1).filter(card => card.trimEnd().endsWith("</section>")));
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

// One panel is open at a time. The register narrows beside it, and keeps its place.
function openPanel(id) {
  const place = [...document.querySelectorAll("main :hover")].at(-1) ?? sectionAtTop();
  const offset = place?.getBoundingClientRect().top;
  for (const panel of workshop.querySelectorAll(".panel")) panel.hidden = panel.id !== id;
  document.body.classList.toggle("beside-panel", Boolean(id));
  if (place && scrollY) scrollBy(0, place.getBoundingClientRect().top - offset);
}

// What is on screen comes first, and the other chapters straight after.
async function refresh(version) {
  const chapters = [...document.querySelectorAll("main > section[id]")];
  const isInView = chapter => { const box = chapter.getBoundingClientRect(); return box.bottom > 0 && box.top < innerHeight; };
  const inView = shown.size ? chapters.filter(isInView).map(chapter => chapter.id) : [];
  async function draw(only) {
    const answer = await get("/register", {only});
    if (answer.errors) complain(answer.errors);
    if (answer.errors || Object.keys(tried).length) return false; // a what-if may have been started meanwhile
    if (answer.html) display(answer.html);
    if (words.inView !== String(version)) workshop.dataset.inView = version;
    if (only) await new Promise(resume => setTimeout(resume, 30)); // for the browser to paint it
    return true;
  }
  if (!inView.length || await (screenDrawn = draw([...inView, "changes"].join(" ")))) await draw("");
}

async function follow() {
  for (let version = ""; ;) {
    let state;
    try {
      state = await get("/state", {after: version, brief: "yes"});
    } catch {
      complain([words.lost]);
      version = "";
      await new Promise(resume => setTimeout(resume, 1000));
      continue;
    }
    if (state.version === version) continue;
    version = state.version;
    complain(state.errors);
    try {
      if (!await followWhatIf()) await refresh(version);
    } catch {
      complain([words.lost]);
    }
    workshop.dataset.version = version;
    for (const listener of whenChanged) listener(version);
  }
}

document.addEventListener("toggle", event => event.target.matches(".derivation") && derive(event.target), true);

// By the key's place and not its letter, so that it works on a Korean keyboard too.
document.addEventListener("keydown", event => {
  if (event.target.closest?.("input:not([type=checkbox]), textarea, select") || event.altKey || document.querySelector("dialog[open]")) return;
  const letter = event.code.replace(/^Key/, "");
  if ((event.ctrlKey || event.metaKey) && !["Z", "Y"].includes(letter)) return;
  const tool = [...byId("tools").children].find(one => one.dataset.key === (letter === "Z" && event.shiftKey ? "Y" : letter));
  if (!tool) return;
  event.preventDefault();
  tool.click();
});
