// Saves the table as CSV, and the figure as SVG or PNG.
import { tableCsv } from "../engine/csv";
import { resultObj } from "../engine/obj";
import { maySave, save, showForCopying } from "./clipboard";
import { element, onAction } from "./dom";
import { blankCanvas, svgStyle } from "./images";
import type { Player } from "./player";
import type { Stage } from "./stage";

const PNG_SCALE = 2;

async function rasterize(svg: string): Promise<HTMLCanvasElement> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const context = blankCanvas(image.width * PNG_SCALE, image.height * PNG_SCALE);
  context.drawImage(image, 0, 0, context.canvas.width, context.canvas.height);
  return context.canvas;
}

export function bindExport(player: Player, stage: Stage): void {
  const menu = element<HTMLDetailsElement>("details.export");
  const { engine, lesson } = player;
  const figure = (): string => {
    const { width, height } = stage.layout.figure;
    return engine.svg({ ...svgStyle(false), width: Math.round(width), height: Math.round(height) });
  };
  const saveText = (extension: string, type: string, text: string, mark = ""): void => {
    menu.open = false;
    if (maySave()) save(`${lesson.id}.${extension}`, new Blob([mark, text], { type }));
    else showForCopying(`Copy this, and save it as ${lesson.id}.${extension}`, text);
  };

  // Excel reads a file as UTF-8 only if it starts with a byte-order mark.
  onAction("export-csv", () => saveText("csv", "text/csv", tableCsv(engine), "\ufeff"));
  onAction("export-obj", () => saveText("obj", "model/obj", resultObj(engine) ?? ""));
  onAction("export-svg", () => saveText("svg", "image/svg+xml", figure()));
  onAction("export-png", async () => {
    menu.open = false;
    const canvas = await rasterize(figure());
    if (maySave()) canvas.toBlob((png) => png && save(`${lesson.id}.png`, png));
    else showForCopying("Copy this into the address bar of a new tab", canvas.toDataURL());
  });
}
