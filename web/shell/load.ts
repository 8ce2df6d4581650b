import type { ModuleFactory, PageModule } from "../engine/types";

declare global {
  interface Window {
    createPixelstep?: ModuleFactory<unknown>;
    /** The module, gzipped and in base 64: a file:// page can load a script, but not fetch. */
    pixelstepWasm?: string;
  }
}

// The smallest module that has a SIMD instruction.
const SIMD_PROBE = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15,
  11,
]);

function loadScript(source: string): Promise<void> {
  return new Promise((resolve, reject) => {
    const script = document.createElement("script");
    script.src = source;
    script.onload = () => resolve();
    script.onerror = () => reject(new Error(`the file ${source} could not be loaded`));
    document.head.append(script);
  });
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Response(stream).arrayBuffer();
}

/** Rejects with a cause that a reader can act on. */
export async function loadModule(source: string, canvas: HTMLCanvasElement): Promise<PageModule> {
  if (typeof WebAssembly !== "object") {
    throw new Error("WebAssembly is missing or switched off in this browser");
  }
  if (!WebAssembly.validate(SIMD_PROBE) || typeof DecompressionStream !== "function") {
    throw new Error("it needs Chrome 95, Firefox 113, Safari 16.4 or later");
  }
  return loadPacked(source, canvas);
}

/** One of the site's modules. They all use the same two globals, so load one at a time. */
export async function loadPacked<Module>(
  source: string,
  canvas?: HTMLCanvasElement,
): Promise<Module> {
  await loadScript(source);
  const { createPixelstep, pixelstepWasm } = window;
  if (!createPixelstep || !pixelstepWasm) throw new Error(`the file ${source} is damaged`);
  window.pixelstepWasm = undefined;
  return (await createPixelstep({ wasmBinary: await unpack(pixelstepWasm), canvas })) as Module;
}
