// Sorting, filtering and search for the register's table. The page reads without it.
// `kept` is the view of an earlier table, which the workshop page hands on when it replaces one.
function enhanceRegister(kept) {
  const table = document.getElementById("rows");
  if (!table) return;
  const form = document.getElementById("filters");
  const more = document.getElementById("more");
  const output = form.querySelector("output");
  const body = table.tBodies[0];
  const rowOf = element => ({
    element,
    text: [...element.cells, {textContent: element.dataset.category}].map(cell => cell.textContent).join(" ").toLowerCase(),
  });
  let rows = [...body.rows].map(rowOf);
  const PAGE = 300; // more rows than this at once make typing lag
  const byText = new Intl.Collator(document.documentElement.lang, {numeric: true}).compare;
  let ordered = rows, most = kept?.most ?? PAGE, sorted = null;

  function show() {
    window.registerView = {values: [...new FormData(form)], most, sorted};
    const words = form.elements.search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = [...form.querySelectorAll("select")].filter(select => select.value !== "");
    const found = ordered.filter(row =>
      words.every(word => row.text.includes(word)) &&
      chosen.every(select => row.element.dataset[select.name] === select.value));
    const wanted = new Set(found.slice(0, most).map(row => row.element));
    if (body.rows.length > most) body.replaceChildren();
    for (const element of [...body.rows]) if (!wanted.has(element)) element.remove();
    let next = body.firstElementChild; // a row that stays where it is need not be laid out again
    for (const element of wanted) if (element === next) next = next.nextElementSibling; else body.insertBefore(element, next);
    more.hidden = found.length <= most;
    form.classList.toggle("active", found.length < rows.length);
    output.textContent = output.dataset.sentence.replace("%s", found.length).replace("%a", rows.length);
  }

  function sort(header, wanted) {
    const isRanked = "key" in rows[0].element.cells[header.cellIndex].dataset;
    const was = header.getAttribute("aria-sort");
    const descending = wanted ?? (was ? was === "ascending" : isRanked);
    sorted = {column: header.textContent, descending};
    for (const other of header.parentNode.cells) other.removeAttribute("aria-sort");
    header.setAttribute("aria-sort", descending ? "descending" : "ascending");
    for (const row of rows) {
      const cell = row.element.cells[header.cellIndex];
      row.key = isRanked ? Number(cell.dataset.key) : cell.textContent;
    }
    const compare = isRanked ? (one, other) => one - other : byText;
    ordered = [...rows].sort((one, other) => compare(one.key, other.key) * (descending ? -1 : 1));
    show();
  }

  // Not <button>: with one in it, the header is not repeated on each printed page.
  for (const header of table.tHead.rows[0].cells) {
    const button = Object.assign(document.createElement("span"), {role: "button", tabIndex: 0, onclick: () => sort(header)});
    button.onkeydown = event => { if (["Enter", " "].includes(event.key)) { event.preventDefault(); sort(header); } };
    button.append(...header.childNodes);
    header.append(button);
  }
  form.hidden = false;
  form.oninput = () => { most = PAGE; show(); };
  form.onsubmit = event => event.preventDefault();
  more.onclick = () => { most += 5 * PAGE; show(); };
  window.onbeforeprint = () => { most = Infinity; show(); };
  window.onafterprint = () => { most = PAGE; show(); };
  for (const [name, value] of kept?.values ?? []) if (form.elements[name]) form.elements[name].value = value;
  function arrange(order) {
    const header = [...table.tHead.rows[0].cells].find(cell => cell.textContent === order?.column);
    if (header) sort(header, order.descending); else show();
  }
  // For the workshop page. Each new row is an element, or the position of an old one that is as it was.
  table.setRows = fresh => {
    rows = ordered = fresh.map(one => typeof one === "number" ? rows[one] : rowOf(one));
    arrange(sorted);
  };
  arrange(kept?.sorted);
}

// A link into a folded derivation opens the folds around it.
window.onhashchange = () => {
  const target = document.getElementById(location.hash.slice(1));
  if (!target?.closest("details")) return;
  for (let fold = target.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target.scrollIntoView();
};

enhanceRegister();
