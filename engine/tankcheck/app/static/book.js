// A spreadsheet's two steps: how it is read, and the ranked farm. The address holds all that is chosen.

import { morph } from "./morph.js";
import { ask, attempt, byId, chosenCodes, download, notice, on, send } from "./page.js";

const place = `book ${byId("place").dataset.place}`;
const query = () => new URLSearchParams(location.search);
let turn = 0;
let version = "";
/** That of the files behind what is on show. */
let stamp;
let corrections = Promise.resolve();

async function show() {
  const [own, chosen] = [++turn, query()];
  const farm = chosen.get("step") === "farm";
  const panes = farm ? [byId("farm")] : [byId("tables"), byId("next")];
  document.body.classList.toggle("farm", farm);
  for (const box of document.querySelectorAll("[name=code]")) box.checked = chosen.get("codes")?.split(" ").includes(box.value);
  if (byId("defaults")) byId("defaults").value = chosen.get("defaults") ?? "";
  byId("saved").textContent = farm ? "Auditing…" : "Reading…";
  panes.forEach((pane) => (pane.ariaBusy = "true"));
  byId("go")?.setAttribute("disabled", "");
  const answer = await ask(`/book/${farm ? "ranked" : "understood"}?${chosen}`).catch((error) => ({ error }));
  if (own !== turn) return;
  panes.forEach((pane) => (morph(pane, answer[pane.id] ?? "", !farm), (pane.ariaBusy = "false")));
  byId("saved").textContent = "";
  stamp = answer.stamp;
  notice("book", answer.error?.message, {}, true);
  if (farm || answer.error) return;
  version = answer.version;
  if (byId("for-many")) byId("for-many").hidden = answer.one;
}

function choose(changes) {
  const chosen = query();
  for (const [key, value] of Object.entries({ start: "", ...changes })) value ? chosen.set(key, value) : chosen.delete(key);
  history["step" in changes ? "pushState" : "replaceState"](null, "", `?${chosen}`);
  localStorage.setItem(place, JSON.stringify({ codes: chosen.get("codes"), defaults: chosen.get("defaults") }));
  // Results under the earlier choices must not show while the new ones are worked out.
  if ("step" in changes) byId("farm").replaceChildren();
  show();
}

on("change", "[name=code]", () => choose({ codes: chosenCodes().join(" ") }));
on("change", "#defaults, #rank", (select) => choose({ [select.id]: select.value }));
on("input", "#find", (input) => choose({ find: input.value }));
on("click", "[data-step], [data-start]", (button) => choose({ ...button.dataset }));
on("click", "[data-address]", (button) => (location = button.dataset.address));
on("click", "[data-ending]", ({ dataset }) =>
  attempt(async () => download(await send(`/book/results?${query()}&ending=${dataset.ending}`)), "Writing the results…"),
);
on("change", "[data-key]", (select) => {
  const about = { ...select.closest("section").dataset, ...select.closest("tr")?.dataset, ...select.dataset };
  const correction = { file: query().get("file"), ...about, value: select.value };
  const own = ++turn;
  byId("go").disabled = true;
  // In turn, since each must name the version of the map that the last one left.
  corrections = corrections.then(async () => {
    await attempt(async () => ({ version } = await ask("/book/correct", { ...correction, version })));
    if (own === turn) show();
  });
});
// The spreadsheet may have been saved in Excel meanwhile.
addEventListener("focus", async () => {
  const now = await ask(`/book/stamp?${query()}`).catch(() => null);
  if (now && now.stamp !== stamp && !document.querySelector("[aria-busy=true]")) show();
});
addEventListener("popstate", () => (byId("farm").replaceChildren(), show()));

if (query().has("codes") || query().has("defaults")) show();
else choose(JSON.parse(localStorage.getItem(place)) ?? {});
