// <pixel-step lesson="bresenham" values="from=0,0&to=8,3">: an embed that sizes itself.
import type { Json } from "../engine/types";
import type { Command, Notice } from "./messages";

const SCRIPT = (document.currentScript as HTMLScriptElement).src;
const OPTIONS = ["show", "theme", "steps", "autoplay", "locked", "practice", "seed"];
const FIRST_HEIGHT = 540;

class PixelStep extends HTMLElement {
  static readonly observedAttributes = ["lesson", "values", ...OPTIONS];

  private readonly frame = document.createElement("iframe");
  /** Commands wait here until the lesson has started, which it does on becoming visible. */
  private waiting: Command[] | undefined = [];
  private source = "";

  constructor() {
    super();
    const style = document.createElement("style");
    style.textContent =
      ":host(:not([hidden])){display:block}iframe{display:block;width:100%;border:0}";
    Object.assign(this.frame, { loading: "lazy", allowFullscreen: true, height: FIRST_HEIGHT });
    this.attachShadow({ mode: "open" }).append(style);
  }

  connectedCallback(): void {
    addEventListener("message", this.hear);
    this.source = "";
    this.attributeChangedCallback();
  }

  disconnectedCallback(): void {
    removeEventListener("message", this.hear);
  }

  attributeChangedCallback(): void {
    const lesson = this.getAttribute("lesson") ?? "";
    const options = OPTIONS.filter((name) => this.hasAttribute(name)).map(
      (name) =>
        `${name}=${encodeURIComponent(this.getAttribute(name) || (name === "show" ? "none" : "on"))}`,
    );
    const link = [this.getAttribute("values"), ...options].filter((part) => part).join("&");
    const source = new URL(`embed/${encodeURIComponent(lesson)}.html#${link}`, SCRIPT).href;
    if (!this.isConnected || source === this.source) return;
    this.source = source;
    this.waiting ??= [];
    // Changing the address of a frame that is in the page would add to the host's history.
    this.frame.remove();
    this.frame.title = this.title || `Pixelstep lesson: ${lesson}`;
    this.frame.src = source;
    this.shadowRoot?.append(this.frame);
  }

  set(values: Record<string, Json>): void {
    this.send({ pixelstep: "set", values });
  }

  step(to: number | "first" | "previous" | "next" | "last" = "next"): void {
    this.send({ pixelstep: "step", to });
  }

  play(): void {
    this.send({ pixelstep: "play" });
  }

  pause(): void {
    this.send({ pixelstep: "pause" });
  }

  private send(command: Command): void {
    if (this.waiting) this.waiting.push(command);
    else this.frame.contentWindow?.postMessage(command, "*");
  }

  private readonly hear = ({ source, data }: MessageEvent<Notice>): void => {
    if (source !== this.frame.contentWindow || typeof data?.pixelstep !== "string") return;
    if (data.pixelstep === "size") {
      this.frame.height = String(data.height);
      return;
    }
    if (data.pixelstep === "ready") {
      const commands = this.waiting ?? [];
      this.waiting = undefined;
      for (const command of commands) this.send(command);
    }
    this.dispatchEvent(
      new CustomEvent(`pixelstep-${data.pixelstep}`, { detail: data, bubbles: true }),
    );
  };
}

if (!customElements.get("pixel-step")) customElements.define("pixel-step", PixelStep);
