// The "Type values" form: the same state as the canvas, for keyboards, phones and screen readers.
import type { Assignment, ParamInfo } from "../engine/types";
import { element, isEmbed, onAction } from "./dom";
import type { Player } from "./player";

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export class ValuesForm {
  private readonly form = element<HTMLFormElement>("form.values");
  private readonly presets = element<HTMLSelectElement>('select[name="preset"]', this.form);
  private revision = -1;

  constructor(private readonly player: Player) {
    onAction("values", () => {
      this.setOpen(this.form.hidden !== false);
      if (!this.form.hidden) this.form.querySelector<Control>("[data-param]")?.focus();
    });
    onAction("reset", () => this.openPreset(0));
    this.presets.addEventListener("change", () => this.openPreset(Number(this.presets.value)));
    this.form.addEventListener("submit", (event) => event.preventDefault());
    // Not on "submit", which a sandboxed frame never fires.
    onAction("apply", () => this.apply());
    this.form.addEventListener("keydown", (event) => {
      const inLine = event.target instanceof HTMLInputElement;
      if (event.key !== "Enter" || !(inLine || event.ctrlKey || event.metaKey)) return;
      event.preventDefault();
      this.apply();
    });
    this.form.addEventListener("change", ({ target }) => {
      if (target instanceof Element && target.matches("select[data-param], [type=checkbox]"))
        this.apply();
    });
    player.watch(() => this.update());
    // A lesson that runs a script is there to be typed into.
    if (!isEmbed() && this.params[0]?.default.includes("\n")) this.setOpen(true);
  }

  /** Opens the form with the text of a link that was refused, so that it can be mended. */
  offer(assignments: Assignment[]): void {
    for (const [name, text] of assignments) {
      const param = this.params.find((candidate) => candidate.name === name);
      if (!param) continue;
      const control = this.controlOf(param);
      const isOption =
        param.kind !== "choice" || param.options.some((option) => option.name === text);
      if (isOption) this.write(control, text);
      if (!isEmbed()) this.setOpen(true);
    }
  }

  private get params(): ParamInfo[] {
    return this.player.lesson.params.filter((param) => param.inLink);
  }

  private controlOf(param: ParamInfo): Control {
    return element<Control>(`[data-param="${param.name}"]`, this.form);
  }

  private setOpen(open: boolean): void {
    this.form.hidden = !open;
    element('[data-action="values"]').setAttribute("aria-expanded", String(open));
    this.update();
  }

  private openPreset(index: number): void {
    this.revision = -1;
    this.player.change((engine) => engine.openPreset(index));
  }

  private write(control: Control, text: string): void {
    if (control instanceof HTMLInputElement && control.type === "checkbox")
      control.checked = text === "on";
    else control.value = text;
  }

  private read(control: Control): string {
    const isBox = control instanceof HTMLInputElement && control.type === "checkbox";
    return isBox ? (control.checked ? "on" : "off") : control.value;
  }

  private apply(): void {
    const typed = this.params.map(
      (param): Assignment => [param.name, this.read(this.controlOf(param))],
    );
    this.player.change((engine) => engine.apply(typed));
  }

  private update(): void {
    const { engine, state } = this.player;
    if (state.dragging && this.form.hidden) return;
    // What was typed stays until it is accepted, or the values change by another way.
    if (state.revision !== this.revision) {
      this.revision = state.revision;
      const values = engine.params();
      for (const param of this.params) {
        const control = this.controlOf(param);
        this.write(control, values[param.name]?.text ?? "");
        control.closest(".field")?.toggleAttribute("hidden", !values[param.name]?.relevant);
      }
    }
    if (this.form.hidden) return;
    this.presets.value = String(state.preset ?? "");
    const faulty = state.problem?.param.split(", ") ?? [];
    for (const param of this.params) {
      this.controlOf(param).setAttribute("aria-invalid", String(faulty.includes(param.name)));
    }
  }
}
