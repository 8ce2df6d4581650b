// The trace table. Only the rows in view exist, so 100,000 steps cost no more than twenty.
import { type Html, html } from "../engine/html";
import { cellsHtml, headingsHtml } from "../engine/step-html";
import { element, setHtml } from "./dom";
import type { Player } from "./player";
import type { StepBar } from "./step-bar";

const ROWS_AROUND = 14;
const MOST_PRINTED_ROWS = 200;
/** While the values are being dragged, the table is written again no more often than this. */
const REWRITE_MS = 120;

export class TraceTable {
  private readonly scroller = element(".trace");
  private readonly table = element("table", this.scroller);
  private readonly head = element("thead tr", this.scroller);
  private readonly body = element("tbody", this.scroller);
  private rows = new Map<number, Html>();
  private revision = -1;
  private position = -1;
  private columnCount = 0;
  private rowHeight = 30;
  private viewHeight = 0;
  private scrollTop = 0;
  private writtenAt = Number.NEGATIVE_INFINITY;
  private inView = true;
  private timer: number | undefined;

  constructor(
    private readonly player: Player,
    stepBar: StepBar,
  ) {
    this.body.addEventListener("click", ({ target }) => {
      const row = target instanceof Element ? target.closest<HTMLElement>("[data-position]") : null;
      if (row) stepBar.jumpTo(Number(row.dataset.position));
    });
    this.scroller.addEventListener("scroll", () => {
      this.scrollTop = this.scroller.scrollTop;
      this.write();
    });
    // Sizes are read here, where the layout is fresh, and never in the middle of a step.
    new ResizeObserver(() => {
      this.viewHeight = this.scroller.clientHeight;
      this.rowHeight = this.head.offsetHeight || this.rowHeight;
      this.follow();
    }).observe(this.scroller);
    new IntersectionObserver((entries) => {
      this.inView = entries.at(-1)?.isIntersecting ?? true;
    }).observe(this.body);
    addEventListener("beforeprint", () => this.write(MOST_PRINTED_ROWS / 2));
    player.watch(() => this.update());
  }

  private update(): void {
    const { revision, position, dragging } = this.player.state;
    const wait = this.writtenAt + REWRITE_MS - performance.now();
    clearTimeout(this.timer);
    if (dragging && !this.inView) return;
    if (revision !== this.revision && wait > 0) {
      this.timer = window.setTimeout(() => this.update(), wait);
    } else if (revision !== this.revision || position !== this.position) {
      this.follow();
    } else {
      this.write();
    }
  }

  /** Scrolls the current row into view. */
  private follow(): void {
    const { position, count } = this.player.state;
    const top = position * this.rowHeight;
    const room = this.viewHeight - 2 * this.rowHeight;
    const visible = top >= this.scrollTop && top <= this.scrollTop + room;
    this.position = position;
    if (!visible && room > 0) {
      const end = (count + 1) * this.rowHeight - this.viewHeight;
      this.scrollTop = Math.max(0, Math.min(top - room / 2, end));
    }
    this.write();
    if (!visible && room > 0) this.scroller.scrollTop = this.scrollTop;
  }

  private write(around = ROWS_AROUND): void {
    const { engine, state } = this.player;
    if (state.revision !== this.revision) {
      const columns = engine.columns();
      this.revision = state.revision;
      this.writtenAt = performance.now();
      this.columnCount = columns.length;
      this.rows.clear();
      setHtml(this.head, html`<th scope="col">Step</th>${headingsHtml(columns)}`);
      this.table.setAttribute("aria-rowcount", String(state.count + 1));
    }
    // In practice, the rows still to come are the answers.
    const count = Math.min(state.count, this.player.hiddenFrom);
    const middle = Math.round((this.scrollTop + this.viewHeight / 2) / this.rowHeight);
    const first = Math.max(0, Math.min(middle - around, count - 2 * around));
    const end = Math.min(count, first + 2 * around);

    const kept = new Map<number, Html>();
    for (let position = first; position < end; position++) {
      kept.set(position, this.rows.get(position) ?? this.row(position));
    }
    this.rows = kept;
    setHtml(this.body, html`${this.spacer(first)}${[...kept.values()]}${this.spacer(count - end)}`);
    for (const row of this.body.querySelectorAll<HTMLElement>("[data-position]")) {
      const position = Number(row.dataset.position);
      row.classList.toggle("later", position > state.position);
      if (position === state.position) row.setAttribute("aria-current", "step");
      else row.removeAttribute("aria-current");
    }
  }

  private row(position: number): Html {
    const cells = cellsHtml(this.player.engine.row(position), this.columnCount);
    return html`<tr data-position="${position}" aria-rowindex="${position + 2}"><th scope="row">${position + 1}</th>${cells}</tr>`;
  }

  private spacer(rows: number): Html | false {
    const height = rows * this.rowHeight;
    return (
      rows > 0 &&
      html`<tr class="spacer" aria-hidden="true"><td colspan="${this.columnCount + 1}" style="height:${height}px"></td></tr>`
    );
  }
}
