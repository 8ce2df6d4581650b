// Puts a lesson page together, once its module has loaded.
import type { PageModule } from "../engine/types";
import { linkInAddress, mirrorInAddress } from "./address";
import { bindExport } from "./export";
import { ValuesForm } from "./form";
import { Gestures } from "./gestures";
import { bindHandles } from "./handles";
import { bindTryLinks } from "./lecture";
import { bindModelFile } from "./model-file";
import { PARTS, type PageOptions, splitLink, writeOptions } from "./page-options";
import { Player } from "./player";
import { Practice } from "./practice";
import { bindPresenting } from "./presenting";
import { bindReadout, showProblem } from "./readout";
import { bindShare } from "./share";
import { Stage } from "./stage";
import { StepBar } from "./step-bar";
import { setTheme } from "./theme";
import { TraceTable } from "./trace-table";

/** The options that need no engine, so that the poster already stands in its final layout. */
export function applyLook({ theme, show, locked }: PageOptions): void {
  if (theme) setTheme(theme);
  for (const part of show ? PARTS : []) {
    document.body.classList.toggle(`without-${part}`, !show?.includes(part));
  }
  document.body.classList.toggle("locked", locked === true);
}

export class LessonPage {
  readonly player: Player;
  readonly stage: Stage;
  readonly stepBar: StepBar;
  private options: PageOptions = {};
  private readonly practice: Practice;
  private readonly form: ValuesForm;

  constructor(
    readonly module: PageModule,
    id: string,
  ) {
    const lesson = module.lessons().find((candidate) => candidate.id === id);
    const engine = module.createEngine(id);
    if (!lesson || !engine) throw new Error(`its module has no lesson “${id}”`);
    const player = new Player(engine, lesson);
    this.player = player;
    this.stage = new Stage(player, module);
    // First of those that watch the player, since it decides which steps the others may show.
    this.practice = new Practice(player, module);
    this.stepBar = new StepBar(player);
    this.form = new ValuesForm(player);
    new Gestures(player, this.stage);
    new TraceTable(player, this.stepBar);
    bindHandles(player, this.stage);
    bindReadout(player);
    bindExport(player, this.stage);
    bindShare(player, () => writeOptions(this.practice.options));
    bindModelFile(player);
    bindPresenting();
    bindTryLinks((link) => this.openLink(link));

    this.openLink(linkInAddress());
    addEventListener("hashchange", () => this.openLink(linkInAddress()));
    mirrorInAddress(player, () => writeOptions({ ...this.options, ...this.practice.options }));
  }

  openLink(link: string): void {
    const { options, rest, problem } = splitLink(link);
    const [first, last] = options.steps ?? [1, Number.POSITIVE_INFINITY];
    this.options = options;
    applyLook(options);
    this.stepBar.pause();
    this.practice.show(undefined, undefined);
    this.player.limits = { first: first - 1, last: last - 1 };
    this.player.change((engine) => {
      engine.setLocked(options.locked === true);
      // A seed stands for an exercise's values; those that the link spells out come over them.
      const seeded = options.seed === undefined ? [] : engine.exercise(options.seed);
      engine.openLink(
        [...seeded.map(([name, text]) => `${name}=${encodeURIComponent(text)}`), rest].join("&"),
      );
    });
    this.practice.show(options.practice, options.seed);
    if (this.player.state.problem) this.form.offer(this.module.readLink(rest));
    else showProblem(problem);
    if (options.autoplay) this.stepBar.play();
  }
}
