import type { Art } from '../../model/art.ts';
import { keyLook } from '../../model/marker-art.ts';
import { DOOR_LEAF_ART } from '../../model/passage-art.ts';
import { asOneFile, leftOut, type Exporter, type Picture } from '../exporter.ts';
import { element, escapeXml } from '../markup.ts';
import { artOfThing, PICTURED, pictureOf } from '../picture/map-picture.ts';
import { Sketch } from '../picture/svg.ts';
import { thingsOn, type Thing } from '../tile-map/things.ts';
import { tileMapOf, type TileMap } from '../tile-map/tile-map.ts';
import { roomKeyOf, type KeyEntry } from './room-key.ts';

const PRINTED = { hasGrid: true, savesInk: true };
const SYMBOL_PIXELS = 22;

/** A map's height suits both A4 and US Letter. */
const styleFor = (isWide: boolean): string => `
@page { size: ${isWide ? 'landscape' : 'portrait'}; margin: 10mm; }
body { max-width: 277mm; margin: 0 auto; font: 10pt/1.35 system-ui, sans-serif; color: #000; background: #fff; }
section + section { break-before: page; }
h1 { margin: 0; font-size: 15pt; }
h2 { margin: 0; font-size: 11pt; }
small { font-size: 9pt; font-weight: normal; color: #555; }
p { margin: 0; }
h1, article { overflow-wrap: anywhere; }
.map { display: block; width: 100%; height: ${isWide ? 158 : 218}mm; margin: 2mm 0; object-fit: contain; }
.legend { display: flex; flex-wrap: wrap; gap: 1mm 5mm; }
.legend img { vertical-align: middle; }
.rooms { columns: 80mm; margin-top: 3mm; }
article { break-inside: avoid; padding-bottom: 4mm; }
@media screen { section { padding: 8mm; } }`;

/** As an image, each picture has its ids to itself. */
const image = ({ svg }: Picture, attributes: { alt: string; class?: string }): string =>
  element('img', { ...attributes, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });

function symbolOf(thing: Thing): [label: string, art: Art] {
  if (thing.type === 'stairs') return ['Stairs, to those of the same number', artOfThing(thing)];
  if (thing.type !== 'door') return [thing.name, artOfThing(thing)];
  if (thing.keyNumber === undefined) return ['Door', DOOR_LEAF_ART];
  return ['Locked: its key has the same sign', keyLook(thing.keyNumber).padlock];
}

function legendOf(map: TileMap): string[] {
  const symbols = [...new Map(thingsOn(map).map(symbolOf))];
  return symbols.map(([label, art]) => {
    const sketch = new Sketch();
    sketch.stamp(art, { x: 0, y: art === DOOR_LEAF_ART ? 0.35 : 0 });
    const symbol = sketch.finish({ width: 1, height: 1 }, SYMBOL_PIXELS, label);
    return `<span>${image(symbol, { alt: '' })} ${escapeXml(label)}</span>`;
  });
}

function entryOf({ title, size, contents, ways }: KeyEntry): string {
  const line = (label: string, items: readonly string[], none: string): string =>
    `<p><i>${label}:</i> ${escapeXml(items.join('; ') || none)}.</p>`;
  return element('article', {}, [
    `<h2>${escapeXml(title)} <small>${size}</small></h2>`,
    line('Holds', contents, 'nothing'),
    line('Leads', ways, 'nowhere'),
  ]);
}

function documentOf(map: TileMap, mastersMap: Picture): string {
  const name = escapeXml(map.dungeon.name);
  const page = (subtitle: string, ...content: string[]): string =>
    element('section', {}, [`<h1>${name} <small>${subtitle}</small></h1>`, ...content]);
  const playersMap = pictureOf(map, { ...PRINTED, forPlayers: true });
  return [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<title>${name}</title>`,
    `<style>${styleFor(map.width > map.height)}</style>`,
    page(
      `for the game master · ${map.width} × ${map.height} squares · north is up`,
      image(mastersMap, { class: 'map', alt: 'The map, with its rooms numbered' }),
      `<p class="legend">${legendOf(map).join('\n')}</p>`,
    ),
    page('the rooms', element('div', { class: 'rooms' }, roomKeyOf(map).map(entryOf))),
    page('for the players', image(playersMap, { class: 'map', alt: 'The map, without secrets' })),
    '</html>\n',
  ].join('\n');
}

export const sheetExporter: Exporter = {
  id: 'sheet',
  label: 'Game master’s sheet',
  purpose: 'Maps and a key to the rooms, to print',
  extensions: ['.html'],
  settings: [],
  nextStep: 'Open it in your browser, and print it.',
  prepare(dungeon) {
    const map = tileMapOf(dungeon);
    const preview = pictureOf(map, { ...PRINTED, hasNumbers: true });
    return {
      preview,
      notes: [
        'A numbered map with its legend, then a key: what each room holds, and where its doors lead.',
        'The last page is the players’ map, without enemies, traps or keys.',
        ...map.notes,
        ...leftOut(dungeon, [...PICTURED, 'the names of rooms', 'enemies’ attributes']),
      ],
      files: asOneFile(() => documentOf(map, preview)),
    };
  },
};
