// Opening forms, saving them, undo, and the minutes.
const secret = new URLSearchParams(location.search).get("secret") ?? "";
let opened = null, formTurn = 0, formOpener = null, isSaving = false, hushing = 0;

function tell(message, isWarning = false) {
  byId("said").replaceChildren(...[message].flat().map(line => make("p", {}, line)));
  byId("said").className = isWarning ? "warning" : "";
  clearTimeout(hushing);
  hushing = setTimeout(() => byId("said").replaceChildren(), isWarning ? 12000 : 4000);
}

function showStatus(answer) {
  for (const name of ["undo", "redo"]) Object.assign(byId(name), {disabled: !answer[name], title: answer[name] ?? ""});
  byId("minutes-open").dataset.count = answer.count || "";
  return answer;
}

async function write(path, query, values = {}) {
  const headers = {"Content-Type": "application/json", "X-Tunrisk-Secret": secret};
  const response = await fetch(`${path}?${new URLSearchParams(query)}`, {method: "POST", headers, body: JSON.stringify(values)}).catch(() => null);
  if (!response?.ok) return {faults: [{field: "", message: response?.status === 403 ? words.uninvited : response?.statusText ?? words.lost}]};
  const answer = showStatus(await response.json());
  if (answer.said) tell([answer.said, ...answer.warnings ?? []], answer.warnings?.length > 0);
  else if (answer.faults.length) tell([]);  // an earlier "Saved" must not stand beside a refusal
  return answer;
}

const typed = () => editor.hidden ? {} : changesIn(editor.querySelector("form"));
mayLeave = () => {
  if (Object.keys(typed()).length) tell(words.unsaved, true);
  return !Object.keys(typed()).length;
};

// The same form again keeps its folds, its place and its focus. `carried` is what has been typed and is to stay.
async function openForm(target, carried = () => ({})) {
  const turn = ++formTurn, answer = showStatus(await get("/form", target));
  await screenDrawn?.catch(() => {}); // the room waits for the register, not for the form
  if (turn !== formTurn) return;
  const isSame = !editor.hidden && opened?.target.kind === target.kind && (opened.target.id === (target.id ?? "") || target.kind === "rules");
  if (!answer.html) return isSame && byId("errors").hidden ? closeForm() : tell(answer.faults.map(fault => fault.message), true);
  const stops = () => [...editor.querySelectorAll("input, select, textarea, button, summary, a")];
  const folds = [...editor.querySelectorAll("details")].map(fold => fold.open), top = editor.querySelector(".panel-body")?.scrollTop;
  const focused = document.activeElement, position = stops().indexOf(focused), kept = isSame ? carried() : {};
  if (editor.hidden) formOpener = focused;
  editor.innerHTML = answer.html;
  opened = {target: answer.target, version: answer.version};
  editor.dataset.version = answer.version;
  const form = editor.querySelector("form");
  for (const [name, value] of Object.entries(kept)) if (fieldNamed(form, name)) setValue(fieldNamed(form, name), value);
  showChanges(form);
  openPanel("editor");
  if (!isSame) return (form.querySelector("[data-first]") ?? form.querySelector(".panel-body :is(input, textarea, select, button)") ?? stops()[0]).focus();
  editor.querySelectorAll("details").forEach((fold, at) => { fold.open = folds[at] ?? fold.open; });
  editor.querySelector(".panel-body").scrollTop = top;
  if (position >= 0) (focused.name && fieldNamed(form, focused.name) || stops()[position] || stops()[0]).focus({preventScroll: true});
}

function closeForm() {
  formTurn++;
  openPanel(null);
  editor.replaceChildren();
  (formOpener?.checkVisibility() && formOpener !== document.body ? formOpener : byId("find")).focus({preventScroll: true});
}

// A second save waits for the first, and what is typed meanwhile stays in the form.
async function save(more = {}) {
  if (isSaving) return isSaving.then(() => save(more));
  const form = editor.querySelector("form"), values = {...changesIn(form), ...more};
  if (!form?.querySelector("[type=submit]")) return;
  for (const field of form.querySelectorAll("[type=hidden]")) values[field.name] = field.value;
  const since = () => Object.fromEntries(Object.entries(typed()).filter(([name, value]) => values[name] !== value));
  editor.ariaBusy = true;
  await (isSaving = (async () => {
    const answer = await write("/edit", {...opened.target, version: opened.version}, values);
    if (editor.hidden) return answer.faults.length && tell(answer.faults.map(fault => fault.message), true);
    if (!answer.faults.length) {
      await openForm(answer.next, since);
      return answer.leftToDo?.length && showFaults(editor.querySelector("form"), answer.leftToDo.map(message => ({message})), words.left);
    }
    if (answer.isStale) await openForm(opened.target, typed);
    showFaults(editor.querySelector("form"), answer.faults);
  })().finally(() => { isSaving = editor.ariaBusy = false; }));
}

async function act(path, query = {}, values = {}) {
  const answer = await write(path, query, values);
  if (answer.faults.length) tell(answer.faults.map(fault => fault.message), true);
  return answer;
}

async function showMinutes() {
  const page = new DOMParser().parseFromString(await (await fetch("/minutes")).text(), "text/html");
  for (const button of page.querySelectorAll("[data-undo]")) button.hidden = false;
  byId("minutes").lastElementChild.replaceChildren(...page.querySelector("main")?.childNodes ?? []);
  if (!byId("minutes").open) byId("minutes").showModal();
}

editor.onsubmit = event => {
  event.preventDefault();
  save(event.submitter?.dataset.sets ? JSON.parse(event.submitter.dataset.sets) : {});
};
editor.onchange = event => {
  if (event.target.matches("[data-slice]")) openForm({...opened.target, detail: event.target.value});
  else if (event.target.closest("[data-at-once]")) save();
};
document.addEventListener("keydown", event => {
  if (event.key === "Escape" && !event.isComposing && !editor.hidden && !byId("minutes").open) closeForm();
});
byId("undo").onclick = () => act("/undo");
byId("redo").onclick = () => act("/redo");
byId("minutes-open").onclick = showMinutes;
byId("what-if-keep").onclick = async () => {
  const answer = await write("/edit", {kind: "keep", version: knobsVersion}, tried);
  list(byId("what-if-errors"), answer.faults.map(fault => `${fault.field.replace(/^\w+:(.*)/, "$1: ")}${fault.message}`));
  if (answer.leftToDo?.length) return tell(answer.leftToDo, true);
  if (answer.faults.length) return;
  byId("what-if-reset").click();
  byId("what-if-search").focus();
};
onbeforeunload = event => { if (Object.keys(typed()).length) event.preventDefault(); };

// A link to a risk, a control or a section opens its form, and so does a row of the register.
document.addEventListener("click", async event => {
  const clicked = selector => event.target.closest(selector);
  const link = clicked("main a, #minutes a")?.getAttribute("href")?.match(/^#((risk|control|section)-.*)/);
  const row = !clicked("a, [data-number]") && !String(getSelection()) && clicked("main tr[data-row]")?.querySelector("a[href^='#risk-']");
  const {form: kind, id = "", detail = ""} = clicked("[data-form]")?.dataset ?? {};
  const target = kind ? {kind, id, detail} : link ? {kind: link[2], id: idOf(link[1])} : row && {kind: "risk", id: idOf(row.hash)};
  if (clicked("[data-cell]")) pickCell(clicked("[data-cell]"));
  else if (clicked("#editor .shut")) closeForm();
  else if (clicked("[data-accept]")) {
    const answer = await act("/edit", {kind: "accept", id: clicked("[data-accept]").dataset.accept, version: opened.version});
    if (answer.next) openForm(answer.next);
  } else if (clicked("[data-undo]")) {
    const {faults} = await write("/undo", {number: clicked("[data-undo]").dataset.undo});
    if (faults.length) event.target.after(make("p", {className: "fault", role: "alert"}, faults.map(fault => fault.message).join(" ")));
    else showMinutes();
  } else if (target) {
    event.preventDefault();
    byId("minutes").close();
    if (mayLeave()) typingAhead(openForm(target));
  }
});

whenDrawn.push(() => {
  for (const card of document.querySelectorAll("section.risk[id]")) addToHeading(card, words.edit, {form: "risk", id: idOf(card.id)});
  for (const card of document.querySelectorAll("section.card[id]")) {
    if (ruleBases.includes(idOf(card.id))) addToHeading(card, words.rules, {form: "rules", id: idOf(card.id)});
  }
  for (const anchor of document.querySelectorAll("td > a:is([id^=control-], [id^=section-]):not([href])")) {
    const button = make("button", {type: "button", className: "pencil", title: words.edit, ariaLabel: `${words.edit}: ${idOf(anchor.id)}`}, "✎");
    Object.assign(button.dataset, {form: anchor.id.split("-")[0], id: idOf(anchor.id)});
    if (!anchor.parentElement.querySelector(".pencil")) anchor.after(button);
  }
});

let ruleBases = [];
whenChanged.push(async version => {
  const status = showStatus(await get("/edits"));
  byId("hazards").dataset.count = status.hazards || "";
  if (String(ruleBases) !== String(ruleBases = status.ruleBases)) for (const listener of whenDrawn) listener();
  if (!editor.hidden && !isSaving && opened.version < version && !Object.keys(typed()).length) openForm(opened.target, typed);
});
if (!secret) tell(words.uninvited, true);
