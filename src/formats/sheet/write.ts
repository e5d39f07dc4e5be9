import type { Art } from '../../model/art.ts';
import { oneWayArt, SECRET_DOOR_ART, SHUTTER_ART, SMALL_LOCK_ART } from '../../model/door-art.ts';
import { artOf } from '../../model/kind-art.ts';
import { kitOf } from '../../model/kit.ts';
import { keyLook } from '../../model/marker-art.ts';
import { DOOR_LEAF_ART } from '../../model/passage-art.ts';
import { isBuiltIn } from '../../model/tiles.ts';
import { asOneFile, leftOut, type Exporter, type Picture } from '../exporter.ts';
import { element, escapeXml } from '../markup.ts';
import { artOfThing, PICTURED, picturedOn, pictureOf } from '../picture/map-picture.ts';
import { Sketch } from '../picture/svg.ts';
import { DETAILS, type Thing } from '../tile-map/things.ts';
import { tileMapOf, type TileMap } from '../tile-map/tile-map.ts';
import { roomKeyOf, type KeyEntry } from './room-key.ts';

const PRINTED = { hasGrid: true, savesInk: true, inOwnArt: true };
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
.notes { margin: 1mm 0; white-space: pre-line; overflow-wrap: anywhere; }
.rooms { columns: 80mm; margin-top: 3mm; }
article { break-inside: avoid; padding-bottom: 4mm; }
@media screen { section { padding: 8mm; } }`;

/** As an image, each picture has its ids to itself. */
const image = ({ svg }: Picture, attributes: { alt: string; class?: string }): string =>
  element('img', { ...attributes, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });

type Entry = readonly [label: string, art: Art];

function symbolsOf(thing: Thing): Entry[] {
  const { type, name, link, keyNumber } = thing;
  if (type === DETAILS) return [['See the room’s entry', artOfThing(thing)]];
  if (type !== 'door' && type !== 'stairs') return [[name, artOfThing(thing)]];
  const entries: (Entry | false | undefined)[] = [
    type === 'stairs'
      ? ['Stairs, to those of the same number', artOfThing(thing)]
      : keyNumber === undefined && ['Door', DOOR_LEAF_ART],
    keyNumber !== undefined && ['Locked: its key has the same sign', keyLook(keyNumber).padlock],
    link?.smallKey && ['Locked: uses up a small key', SMALL_LOCK_ART],
    link?.oneWay && ['One-way door', oneWayArt({ x: 1, y: 0 })],
    link?.secret && ['Secret door', SECRET_DOOR_ART],
    link?.shutter && ['Shutter', SHUTTER_ART],
  ];
  return entries.flatMap((entry) => (entry ? [entry] : []));
}

function legendOf(map: TileMap): string[] {
  const terrain = [...new Set(map.terrain.join(''))]
    .filter((tile) => !isBuiltIn(tile))
    .map(kitOf(map.dungeon).kindOf);
  const symbols = [
    ...new Map([
      ...picturedOn(map).flatMap(symbolsOf),
      ...terrain.map((kind): Entry => [kind.name, artOf(kind)]),
    ]),
  ];
  return symbols.map(([label, art]) => {
    const sketch = new Sketch();
    sketch.stamp(art, { x: 0, y: art === DOOR_LEAF_ART ? 0.35 : 0 });
    const symbol = sketch.finish({ width: 1, height: 1 }, SYMBOL_PIXELS, label);
    return `<span>${image(symbol, { alt: '' })} ${escapeXml(label)}</span>`;
  });
}

const notesOf = (notes: string | undefined): string[] =>
  notes ? [`<p class="notes">${escapeXml(notes)}</p>`] : [];

function entryOf({ title, subtitle, notes, terrain, contents, ways }: KeyEntry): string {
  const line = (label: string, items: readonly string[], none: string): string =>
    `<p><i>${label}:</i> ${escapeXml(items.join('; ') || none)}.</p>`;
  return element('article', {}, [
    `<h2>${escapeXml(title)} <small>${subtitle}</small></h2>`,
    ...notesOf(notes),
    ...(terrain.length > 0 ? [line('Terrain', terrain, '')] : []),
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
    page(
      'the rooms',
      ...notesOf(map.dungeon.notes),
      element('div', { class: 'rooms' }, roomKeyOf(map).map(entryOf)),
    ),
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
        'The last page is the players’ map, without enemies, traps, keys or secrets.',
        ...map.notes,
        ...leftOut(dungeon, [
          ...PICTURED,
          'the names of rooms',
          'enemies’ attributes',
          'properties',
          'notes',
          'the purposes of rooms',
        ]),
      ],
      files: asOneFile(() => documentOf(map, preview)),
    };
  },
};
