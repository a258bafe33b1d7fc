// A file's text and the edits since. Each keystroke is stored in the browser, so a reload or a stopped server loses none.

import { notice } from "./page.js";

/** Whether this tab now has a stored draft to itself. It holds it until it is closed or reloaded. */
function claim(key, options) {
  return new Promise((answer) => {
    navigator.locks.request(key, options, (lock) => (answer(Boolean(lock)), lock && new Promise(() => {}))).catch(() => answer(false));
  });
}

/** This tab's own draft; else one that a closed tab left; else a new one. Never that of another open tab. */
async function keyFor(place) {
  const start = `draft ${place}|`;
  const own = sessionStorage.getItem(start);
  // After a reload, the page before may take a moment to let go.
  if (own && localStorage.getItem(own) && (await claim(own, { signal: AbortSignal.timeout(1500) }))) return own;
  const fresh = start + Date.now() + crypto.randomUUID();
  const left = Object.keys(localStorage).filter((key) => key.startsWith(start));
  for (const key of [...left.sort().reverse(), fresh]) {
    if (await claim(key, { ifAvailable: true })) {
      sessionStorage.setItem(start, key);
      return key;
    }
  }
}

export class Draft {
  edits = [];
  undone = [];
  /** The field that is being typed in, whose keystrokes make one edit. */
  typing = null;

  static async open({ file, text, version, warnings, place }) {
    const draft = Object.assign(new Draft(), { file, text, version, warnings, key: await keyFor(place) });
    return Object.assign(draft, JSON.parse(localStorage.getItem(draft.key)));
  }

  get body() {
    return { file: this.file, text: this.text, version: this.version, warnings: this.warnings, edits: [...this.edits] };
  }

  store() {
    try {
      if (this.edits.length) localStorage.setItem(this.key, JSON.stringify(this.body));
      else localStorage.removeItem(this.key);
    } catch {
      notice("storage", "The browser has no room to keep your typing. Save it before you leave this page.", {}, true);
    }
  }

  add(edit, typing = null) {
    if (typing && typing === this.typing) this.edits.pop();
    this.edits.push(edit);
    Object.assign(this, { typing, undone: [] });
    this.store();
  }

  undo(from = this.edits, to = this.undone) {
    if (from.length) to.push(from.pop());
    this.typing = null;
    this.store();
  }

  redo() {
    this.undo(this.undone, this.edits);
  }

  /** Starts from another text, without the edits that it already holds or that are given up. */
  rebase({ text, version, warnings = [] }, dropped = []) {
    const edits = this.edits.filter((edit) => !dropped.includes(edit));
    Object.assign(this, { text, version, warnings, edits, undone: [], typing: null });
    this.store();
  }
}
