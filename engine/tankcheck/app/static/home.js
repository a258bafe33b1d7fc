// The folder's page: a new tank, a dropped spreadsheet, and each tank's verdict.

import { ask, attempt, byId, chosenCodes, notice, send } from "./page.js";

byId("new").onsubmit = (event) => {
  event.preventDefault();
  attempt(async () => {
    location = (await ask("/new", { name: event.target.elements.name.value, codes: chosenCodes() })).address;
  }, "Reading the rules…");
};

function upload(file) {
  return attempt(async () => {
    // A browser that is refused in the middle of sending reports only a broken connection.
    const most = Number(byId("upload").dataset.most);
    if (file.size > most) throw new Error(`${file.name} is larger than the limit of ${most / 1e6} MB.`);
    const response = await send(`/upload?${new URLSearchParams({ file: file.name })}`, { method: "POST", body: file });
    location = (await response.json()).address;
  }, `Reading ${file.name}…`);
}
byId("upload").onchange = ({ target }) => target.files[0] && upload(target.files[0]);
addEventListener("dragover", (event) => (event.preventDefault(), document.body.classList.add("dragging")));
addEventListener("dragleave", () => document.body.classList.remove("dragging"));
addEventListener("drop", (event) => {
  event.preventDefault();
  document.body.classList.remove("dragging");
  if (event.dataTransfer.files[0]) upload(event.dataTransfer.files[0]);
});

let turn = 0;
async function showVerdicts() {
  const own = ++turn;
  const drafts = Object.keys(localStorage).filter((key) => key.startsWith("draft "));
  const unsaved = new Set(drafts.map((key) => JSON.parse(localStorage.getItem(key)).file));
  const rows = document.querySelectorAll("[data-file]");
  for (const row of rows) {
    row.querySelector(".unsaved").hidden = !unsaved.has(row.dataset.file);
    row.ariaBusy = "true";
  }
  for (const row of rows) {
    const { html } = await ask(`/standing?${new URLSearchParams({ file: row.dataset.file })}`);
    if (own !== turn) return;
    while (row.cells[1]) row.deleteCell(1);
    row.insertAdjacentHTML("beforeend", html);
    row.ariaBusy = null;
  }
}
// Also on coming back from another tab or program, where a file may have been changed.
for (const type of ["pageshow", "focus"]) addEventListener(type, () => showVerdicts().catch((error) => notice("fault", error.message, {}, true)));
