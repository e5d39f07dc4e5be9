import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import Ajv from 'ajv';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { markersIn } from '../../../src/model/dungeon.ts';
import { findTiles } from '../../../src/model/grid.ts';
import { paintLevel } from '../../../src/tiling/paint.ts';
import { hasSamples, SAMPLES, scratchFolder } from '../../support/formats.ts';
import { cellsOf, painted, projectAt } from '../../support/projects.ts';

const TOP_DOWN = 'art/ldtk-topdown/Typical_TopDown_example.ldtk';

/** A copy that can be written over. A map may keep its pictures in the folder above. */
function copyOf(name) {
  const [folder, top] = [
    scratchFolder(),
    name.split('/').slice(0, name.startsWith('ldtk') ? 1 : 2),
  ];
  cpSync(join(SAMPLES, ...top), join(folder, ...top), { recursive: true });
  return join(folder, name);
}

function save(path, { files }) {
  for (const file of files)
    writeFileSync(join(dirname(path), file.path || basename(path)), file.bytes);
}

/** The places with bare floor all round them. */
const openPlaces = (dungeon) =>
  dungeon.rooms.flatMap(({ id, rows, x, y }) =>
    findTiles(
      rows,
      (_, at) =>
        [-1, 0, 1].every((dy) => rows[at.y + dy]?.slice(at.x - 1, at.x + 2) === '...') &&
        !markersIn(dungeon, id).some((marker) => marker.x === at.x && marker.y === at.y),
    ).map((at) => [x + at.x, y + at.y]),
  );

describe.skipIf(!hasSamples)('real projects', () => {
  describe.each([
    'games/darkness-dungeon/map.json',
    'games/dungeons-of-lua/dungeon.tmx',
    'art/painted-tiny-dungeon/Tiled/sampleMap.tmx',
    'art/wang-0x72/room.tmx',
    TOP_DOWN,
    'ldtk/SeparateLevelFiles.ldtk',
  ])('%s', (name) => {
    test('is the same with no edit, and reads back as edited after random ones', () => {
      const [path, copy] = [join(SAMPLES, name), copyOf(name)];
      const { dungeon, swatches, write } = projectAt(path);
      // Where a map does not say what collides, another layout would be guessed at anew.
      const guessed = swatches.filter(({ isGuess, meaning }) => isGuess && '#.'.includes(meaning));
      const mapping = new Map(guessed.map(({ id, meaning }) => [id, meaning]));
      const same = write(dungeon);
      expect(same.files.filter(({ isChanged }) => isChanged)).toEqual([]);
      expect(Buffer.compare(same.files[0].bytes, readFileSync(path))).toBe(0);

      const anyPlaces = fc.array(fc.constantFrom(...openPlaces(dungeon)), {
        minLength: 1,
        maxLength: 4,
      });
      for (const places of fc.sample(anyPlaces, { seed: 15, numRuns: 2 })) {
        const edited = painted(dungeon, ...places.map((place) => [...place, '#']));
        save(copy, write(edited));
        expect(cellsOf(projectAt(copy, mapping).dungeon)).toEqual(cellsOf(edited));
      }
    });
  });

  test('an edited LDtk project keeps to the schema, its ids and its own rules', () => {
    const path = copyOf(TOP_DOWN);
    const before = JSON.parse(readFileSync(path, 'utf8'));
    const { dungeon, write } = projectAt(path);
    const [place, name] = Object.entries(cellsOf(dungeon)).find(([, tile]) => tile.length > 1);
    const [wall, ...free] = openPlaces(dungeon);
    const from = place.split(',').map(Number);
    const edited = painted(
      dungeon,
      [...wall, '#'],
      [...free[9], name],
      [...free[14], name],
      [...from, '.'],
    );
    save(path, write(edited));

    const after = JSON.parse(readFileSync(path, 'utf8'));
    const { $schema: _draft, ...schema } = JSON.parse(
      readFileSync(`${SAMPLES}/ldtk/JSON_SCHEMA.json`, 'utf8'),
    );
    const validate = new Ajv({ strict: false }).compile(schema);
    expect(validate(after) || validate.errors).toBe(true);
    expect({ ...after, levels: [], toc: [] }).toEqual({ ...before, levels: [], toc: [] });

    const [old, now] = [before, after].map(({ levels }) =>
      levels.flatMap((level) => level.layerInstances),
    );
    const [oldIds, ids] = [old, now].map((layers) =>
      layers.flatMap(({ entityInstances }) => entityInstances.map(({ iid }) => iid)),
    );
    expect([new Set(ids).size, ids]).toEqual([oldIds.length + 1, expect.arrayContaining(oldIds)]);
    const changed = now.flatMap(({ intGridCsv }, layer) =>
      intGridCsv.filter((value, cell) => value !== old[layer].intGridCsv[cell]),
    );
    expect(changed).toHaveLength(1);

    // The stored tiles are those that the rules give for the new IntGrid.
    const again = projectAt(path).dungeon;
    expect(cellsOf(again)).toEqual(cellsOf(edited));
    for (const level of after.levels)
      for (const { layer, tiles } of paintLevel(edited, level.iid).layers) {
        const stored = level.layerInstances.find((each) => `${each.layerDefUid}` === layer.id);
        expect(stored.autoLayerTiles.length + stored.gridTiles.length).toBe(tiles.length);
      }
    expect(now.map((layer) => layer.autoLayerTiles)).not.toEqual(
      old.map((layer) => layer.autoLayerTiles),
    );
  });
});
