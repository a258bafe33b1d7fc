// What each control of the tank editor does.

import { Draft } from "./draft.js";
import { pasted, valueOf } from "./grid.js";
import { Live } from "./live.js";
import { ask, attempt, byId, chosenCodes, download, notice, on, post, send } from "./page.js";

const TYPING_PAUSE_MS = 450;
const opened = JSON.parse(byId("opened").textContent);
const draft = await Draft.open(opened);
const live = new Live(draft);
const fileAddress = (path) => `${path}?${new URLSearchParams({ file: draft.file })}`;

function showSaved() {
  byId("saved").textContent = !draft.version ? "Not saved as a tank file yet" : draft.edits.length ? "● Unsaved changes" : "Saved";
  byId("undo").disabled = !draft.edits.length;
  byId("redo").disabled = !draft.undone.length;
}

function changed(options = { overwrite: true }) {
  notice("tried");
  byId("dialog").close();
  showSaved();
  live.changed(options);
}

const edit = (settings) => (draft.add(settings), changed());
const undo = () => (draft.undo(), changed());
const redo = () => (draft.redo(), changed());

// Editing
on("input", "[data-path]", (control) => {
  draft.add({ [control.dataset.path]: valueOf(control) }, control.id);
  changed({ wait: control.tagName === "INPUT" ? TYPING_PAUSE_MS : 0 });
});
on("change", "input[data-path]", () => live.refresh());
on("focusout", "[data-path]", () => (draft.typing = null));
on("change", "[name=code]", () => edit({ codes: chosenCodes() }));
on("click", "[data-remove]", ({ dataset: { remove } }) => {
  live.showing.keyed = live.showing.keyed.filter((path) => path !== remove);
  edit({ [remove]: null });
});
on("paste", ".grid td [data-path]", (control, event) => {
  const text = event.clipboardData.getData("text/plain");
  // Excel ends even a single cell with a line break. That replaces the cell, or 1 before 1/4 would make 11/4.
  if (control.tagName === "INPUT" && !/[\t\n]/.test(text)) return;
  event.preventDefault();
  attempt(() => edit(pasted(control, text)));
});
on("change", "[data-photographs]", (input) => {
  const files = [...input.files];
  input.value = "";
  attempt(async () => {
    const { photographs: list, most } = input.dataset;
    const { turn } = live;
    const paths = [];
    for (const file of files) {
      // A browser that is refused in the middle of sending reports only a broken connection.
      if (file.size > most) throw new Error(`${file.name} is larger than the limit of ${most / 1e6} MB.`);
      const query = new URLSearchParams({ file: draft.file, name: file.name });
      paths.push((await (await send(`/tank/photograph?${query}`, { method: "POST", body: file })).json()).path);
    }
    // A row that was removed meanwhile would give its number to another finding.
    if (turn !== live.turn) throw new Error("The tank was changed during the upload. Choose the photographs again.");
    edit(Object.fromEntries(paths.map((path, index) => [`${list}.${Number(input.dataset.count) + index + 1}`, path])));
  }, "Copying the photographs…");
});
on("click", "[data-cure]", (button) => {
  edit(JSON.parse(button.dataset.cure));
  notice("tried", button.ariaLabel.replace("Try", "Trying"), { Undo: undo });
  byId("notice-tried").querySelector("button").focus();
});
byId("undo").onclick = undo;
byId("redo").onclick = redo;

// What the form shows
const focusIn = (element) => (element?.querySelector("[data-path]") ?? element)?.focus();
on("click", "[data-open]", async ({ dataset: { open }, id }) => {
  const others = live.showing.opened.filter((path) => path !== open);
  live.showing.opened = others.length < live.showing.opened.length ? others : [...others, open];
  await live.refresh();
  if (!byId(id)) focusIn(byId(`s-${open}`));
});
on("click", "[data-go]", ({ dataset: { go } }) => (focusIn(byId(`s-${go}`)), byId(`s-${go}`).scrollIntoView()));
on("click", "[data-show]", (button) => (live.showing.shown.push(button.dataset.show), live.refresh()));
on("click", "[data-page]", (button) => ((live.showing.rows[button.dataset.page] = Number(button.value)), live.refresh()));
on("change", "[data-unit]", (select) => ((live.showing.units[select.dataset.unit] = select.value), live.refresh()));

async function goToField(path) {
  byId("dialog").close();
  if (!byId(`f-${path}`)) {
    live.showing.shown.push(path.replace(/\.\d+(?=\.|$)/g, ""));
    for (const number of path.matchAll(/\.(\d+)(?=\.|$)/g)) live.showing.rows[path.slice(0, number.index)] = Number(number[1]);
    await live.refresh();
  }
  const paths = path.split(".").map((_, cut, parts) => parts.slice(0, parts.length - cut).join("."));
  const found = paths.map((each) => byId(`f-${each}`) ?? byId(`f-${each}.value`) ?? byId(`r-${each}`) ?? byId(`s-${each}`)).find(Boolean);
  found?.scrollIntoView({ block: "center" });
  focusIn(found);
}

// Checks, comparisons and reports
function openDialog(address, about) {
  return attempt(async () => {
    const { turn } = live;
    const { html } = await ask(address, { ...draft.body, ...about });
    if (turn !== live.turn) return;
    byId("dialog-body").innerHTML = html;
    if (!byId("dialog").open) byId("dialog").showModal();
    (byId("find-value") ?? byId("dialog-body")).focus();
    byId("dialog-body").scrollTop = 0;
  }, "Working it out…");
}
on("click", "a[href^='#']", (link, event) => {
  const target = link.getAttribute("href").slice(1);
  if (byId(target)) return;
  event.preventDefault();
  if (target.startsWith("input-")) goToField(target.slice("input-".length));
  else if (target === "assumptions") openDialog("/tank/assumed");
  else if (target.startsWith("check-")) openDialog("/tank/check", { id: target.slice("check-".length) });
  else if (target.startsWith("override-")) openDialog("/tank/values", { head: "overrides", id: target.slice("override-".length) });
  else byId(target.split("--")[0])?.scrollIntoView();
});
on("click", "[data-against]", (button) => openDialog("/tank/compare", { id: button.dataset.against }));
on("click", "[data-ending]", ({ dataset }) =>
  attempt(async () => download(await post("/tank/report", { ...draft.body, ...dataset })), "Writing the report…"),
);

// Overrides, a designer's values and waivers
on("click", "[data-pick]", (button) => openDialog("/tank/values", { head: button.dataset.pick }));
on("input", "#find-value", (input) => {
  const words = input.value.toLowerCase().split(" ");
  for (const row of byId("values").tBodies[0].rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
});
on("click", "[data-key]", async (button) => {
  const { key } = button.dataset;
  const select = button.closest("tr").querySelector("select");
  const places = select?.value ? [select.value] : [...(select?.options ?? [])].map((option) => option.value).filter(Boolean);
  const paths = places.length ? places.map((place) => `${key} at ${place}`) : [key];
  byId("dialog").close();
  live.showing.keyed.push(...paths);
  await live.refresh();
  goToField(paths[0]);
});
on("click", "[data-waiver]", (button) => {
  const waiver = JSON.parse(button.dataset.waiver);
  edit(waiver);
  goToField(Object.keys(waiver)[0].replace(/\w+$/, "reason"));
});

// Saving
async function saveCopy() {
  const { address } = await ask("/tank/copy", draft.body);
  draft.rebase(draft, draft.edits);
  location = address;
}

function conflict() {
  const keep = async () => {
    // If they cannot be put there, the other two choices are still needed.
    draft.rebase(await ask("/tank/newer", draft.body).catch((error) => (conflict(), Promise.reject(error))));
    changed();
  };
  const discard = async () => (draft.rebase(await ask(fileAddress("/tank/source")), draft.edits), changed());
  const choices = { "Put my changes on the newer file": keep, "Discard my changes": discard };
  const cause = draft.version ? "has changed on disk since you opened it" : "already exists";
  notice("conflict", `${draft.file} ${cause}, so it was not overwritten.`, { "Save mine as a copy": saveCopy, ...(draft.version && choices) }, true);
  byId("notice-conflict").querySelector("button").focus();
}

async function save() {
  if (byId("save").ariaBusy) return;
  const [body, turn] = [draft.body, live.turn];
  draft.typing = null;
  byId("save").ariaBusy = "true";
  try {
    draft.rebase(await ask("/tank/save", body), body.edits);
    ["conflict", "tried", "restored", "fault"].forEach((kind) => notice(kind));
    // An edit that was undone while the file was being written is in the file, so the form must show it again.
    if (turn !== live.turn || body.warnings.length) changed({ overwrite: !draft.edits.length });
    showSaved();
    if (!body.version) location.replace(fileAddress("/tank"));
  } catch (error) {
    if (error.status === 409) conflict();
    else notice("fault", `Not saved. ${error.message}`, error.status === 422 ? { "Save a copy": saveCopy } : {}, true);
  }
  byId("save").ariaBusy = null;
}
byId("save").onclick = save;

// The file may have been changed elsewhere meanwhile, and "Saved" must not stand over an older one.
addEventListener("focus", async () => {
  const { version } = draft;
  const now = version && (await ask(fileAddress("/tank/source")).catch(() => null));
  if (!now || now.version === version || version !== draft.version || draft.edits.length) return;
  draft.rebase(now);
  changed();
  notice("restored", `${draft.file} had changed on disk, and has been read again.`);
});

addEventListener("keydown", (event) => {
  const act = { s: save, z: event.shiftKey ? redo : undo, y: redo }[event.key?.toLowerCase()];
  if (act && (event.ctrlKey || event.metaKey) && !event.altKey && !byId("dialog").open) event.preventDefault(), act();
  if (event.key === "F2") (byId("audit").contains(event.target) ? focusIn(byId("form")) : byId("audit").focus());
});

changed();
if (draft.version !== opened.version) conflict();
else if (draft.edits.length) notice("restored", "Your unsaved changes were kept.", { "Discard them": () => (draft.rebase(opened, draft.edits), changed()) });
