// Keeps the form and the audit in step with the draft. An answer about an earlier draft is never shown.

import { morph } from "./morph.js";
import { ask, byId, notice } from "./page.js";

const RETRY_MS = 3000;
const CURES_PAUSE_MS = 400;

export class Live {
  showing = { shown: [], opened: [], keyed: [], rows: {}, units: {} };
  /** Count the drafts, and the requests for the form. */
  turn = 0;
  asked = 0;
  detailed = -1;
  details = Promise.resolve();
  cures = Promise.resolve();

  constructor(draft) {
    this.draft = draft;
  }

  /** `pending` until the verdict is in, `judged` until the rest is, then `current`; or `bad`. */
  set state(state) {
    // The verdict comes before its scope, and the page below must not jump meanwhile.
    byId("verdict").style.minHeight = ["pending", "judged"].includes(state) ? `${byId("verdict").offsetHeight}px` : "";
    byId("audit").dataset.state = state;
    byId("details").inert = state !== "current";
  }

  changed({ wait = 0, overwrite = false } = {}) {
    this.turn++;
    this.asked++;
    this.state = "pending";
    this.overwrite = overwrite;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.refresh(), wait);
  }

  async refresh() {
    clearTimeout(this.timer);
    const [asked, turn, body] = [++this.asked, this.turn, this.draft.body];
    try {
      const answer = await ask("/tank/form", { ...body, showing: { ...this.showing, focus: document.activeElement.dataset.path } });
      if (asked !== this.asked) return;
      notice("server");
      this.showing = answer.showing;
      morph(byId("form"), answer.form, this.overwrite);
      if (this.detailed === turn) return;
      morph(byId("verdict"), answer.verdict);
      this.state = answer.sound ? "judged" : "bad";
      // One at a time, so that quick typing does not pile up work that nobody will see.
      if (answer.sound) this.details = this.details.then(() => this.detail(turn, body)).catch((error) => this.failed(error, turn));
    } catch (error) {
      this.failed(error, turn);
    }
  }

  async detail(turn, body) {
    if (turn !== this.turn || turn === this.detailed) return;
    const answer = await ask("/tank/results", body);
    if (turn !== this.turn) return;
    morph(byId("results"), answer.results);
    morph(byId("cures"), answer.fails ? '<p class="soft">Looking for cures…</p>' : "");
    byId("scope").textContent = answer.scope;
    this.state = "current";
    this.detailed = turn;
    const unseen = answer.asks.filter((path) => !this.showing.shown.includes(path));
    this.showing.shown.push(...unseen);
    if (unseen.length) this.refresh();
    if (answer.fails) this.cures = this.cures.then(() => this.cure(turn, body)).catch((error) => this.failed(error, turn));
  }

  async cure(turn, body) {
    // The search is the slowest work, and would delay the verdict of an edit that follows closely.
    if (turn === this.turn) await new Promise((resume) => setTimeout(resume, CURES_PAUSE_MS));
    const found = turn === this.turn && (await ask("/tank/cures", body));
    if (turn === this.turn) morph(byId("cures"), found.cures);
  }

  failed(error, turn) {
    if (turn !== this.turn) return;
    morph(byId("verdict"), '<div class="verdict none"><strong>No verdict</strong></div>');
    this.state = "bad";
    this.detailed = -1;
    notice("server", error.message, {}, true);
    // The server may be started again, and its new address gives this tab the new key too.
    if ([undefined, 401].includes(error.status)) this.timer = setTimeout(() => this.refresh(), RETRY_MS);
  }
}
