// Grids that behave as a spreadsheet does: paste, arrows and Enter, and a unit for each column.

import { on } from "./page.js";

const BARE_NUMBER = /^[-+]?[\d.,½¼¾⅛⅜⅝⅞][\d.,\s/½¼¾⅛⅜⅝⅞-]*$/;
const heading = (cell) => cell.closest("table").rows[0].cells[cell.cellIndex];
const controlIn = (cell) => cell?.querySelector("[data-path]");

function withUnit(text, head) {
  const unit = head.querySelector("select")?.value;
  return unit && BARE_NUMBER.test(text.trim()) ? `${text.trim()} ${unit}` : text;
}

/** What a field says. In a grid that includes its column's unit. */
export function valueOf(control) {
  const cell = control.closest(".grid td");
  return cell ? withUnit(control.value, heading(cell)) : control.value;
}

/** Excel's clipboard: tabs between cells, and quotes round a cell that holds a line break or a quote of its own. */
function cellsOf(text) {
  const rows = [[]];
  const cells = text.replace(/\r\n?/g, "\n").replace(/\n+$/, "") + "\n";
  for (const [, quoted, plain, end] of cells.matchAll(/(?:"((?:[^"]|"")*)"|([^\t\n]*))([\t\n])/g)) {
    rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
    if (end === "\n") rows.push([]);
  }
  return rows.slice(0, -1);
}

/** The edit that a paste makes, from this cell rightwards and down. */
export function pasted(control, text) {
  const cell = control.closest("td");
  const across = [...cell.parentElement.cells].slice(cell.cellIndex).filter(controlIn);
  let rows = cellsOf(text);
  if (rows.length === 1 && cell.parentElement.querySelectorAll("[data-path]").length === 1) rows = rows[0].map((one) => [one]);
  const width = rows.reduce((most, row) => Math.max(most, row.findLastIndex(Boolean) + 1), 0);
  if (width > across.length) {
    throw new Error(`Nothing was pasted: the cells are ${width} columns wide, and the grid has ${across.length} from here. Add a column, or copy fewer.`);
  }
  const list = cell.closest("table").dataset.list;
  const first = Number(cell.parentElement.dataset.row);
  const edit = {};
  rows.forEach((row, down) => {
    row.slice(0, across.length).forEach((value, right) => {
      const key = controlIn(across[right]).dataset.path.slice(`${list}.${first}`.length);
      edit[`${list}.${first + down}${key}`] = withUnit(value, heading(across[right]));
    });
  });
  return edit;
}

/** A blank row under the last, at once: quick typing cannot wait for the server's. */
function growBelow(row) {
  if (row.nextElementSibling || !row.hasAttribute("data-blank")) return;
  const list = row.closest("table").dataset.list;
  const number = Number(row.dataset.row);
  const blank = row.cloneNode(true);
  for (const element of [blank, ...blank.querySelectorAll("*")]) {
    for (const each of element.attributes) each.value = each.value.replace(`${list}.${number}`, `${list}.${number + 1}`);
    if (element.matches("input, select")) element.value = "";
  }
  blank.dataset.row = number + 1;
  row.cells[0].textContent = number;
  row.removeAttribute("data-blank");
  row.after(blank);
}

on("input", ".grid td [data-path]", (control) => growBelow(control.closest("tr")));
// As in Excel, Enter after a run of Tabs goes back to the column where they began.
let run = null;
on("pointerdown", "*", () => (run = null));
on("input", ".grid td [data-path]", () => run && (run.wrapped = false));
on("keydown", ".grid td [data-path]", (control, event) => {
  const cell = control.closest("td");
  const table = cell.closest("table");
  const row = (step) => table.rows[cell.parentElement.rowIndex + step];
  const go = (next) => (event.preventDefault(), next?.focus(), next?.select?.());
  if (run?.table !== table) run = null;
  if (event.key === "Tab" && !event.shiftKey) {
    // Past the last cell lies the button that removes the row, which Shift+Tab reaches from the row below.
    const wrapped = !controlIn(cell.nextElementSibling) && controlIn(row(1));
    run = wrapped ? { table, column: wrapped.closest("td").cellIndex, wrapped } : { column: cell.cellIndex, ...run, table, wrapped };
    if (wrapped) go(wrapped);
    return;
  }
  const arrows = control.tagName === "INPUT" ? { ArrowUp: -1, ArrowDown: 1 } : {};
  const step = { ...arrows, Enter: event.shiftKey ? -1 : 1 }[event.key];
  if (!step) return;
  const back = event.key === "Enter" && step > 0 && run;
  go(back?.wrapped ? control : controlIn(row(step)?.cells[back ? back.column : cell.cellIndex]));
  run = null;
});

on("focusin", ".grid td [data-path]", (control) => {
  control.closest("section").querySelector("[data-help]").textContent = heading(control.closest("td")).title;
});
on("change", ".grid td input", (control) => (control.value = valueOf(control)));
