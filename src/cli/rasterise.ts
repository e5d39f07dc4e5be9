import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import type { Rasteriser } from '../formats/exporter.ts';

async function loadResvg() {
  const resvg = await import('@resvg/resvg-wasm');
  const wasm = createRequire(import.meta.url).resolve('@resvg/resvg-wasm/index_bg.wasm');
  await resvg.initWasm(await readFile(wasm));
  return resvg;
}

let loading: ReturnType<typeof loadResvg> | undefined;

export const rasterise: Rasteriser = async ({ svg }) => {
  const { Resvg } = await (loading ??= loadResvg());
  const renderer = new Resvg(svg);
  const image = renderer.render();
  try {
    return image.asPng();
  } finally {
    image.free();
    renderer.free();
  }
};
