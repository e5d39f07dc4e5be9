import { InputError } from '../../model/input-error.ts';
import { leftOut, textFile, type Exporter } from '../exporter.ts';
import { PICTURED, pictureOf } from '../picture/map-picture.ts';
import { tileMapOf } from '../tile-map/tile-map.ts';
import { sceneOf } from './scene.ts';
import { starterFiles } from './starter.ts';

/** A layer holds its cells' places in 16 bits. */
const MAX_SIDE = 2 ** 15 - 1;

export const godotExporter: Exporter = {
  id: 'godot',
  label: 'Godot scene',
  purpose: 'Godot 4.3 or later, with collision',
  extensions: ['.tscn'],
  settings: ['withStarter'],
  nextStep: 'Unpack it into your Godot project, or import its “project.godot” if it has one.',
  prepare(whole, { withStarter }) {
    const { art, ...dungeon } = whole;
    const map = tileMapOf(dungeon);
    if (Math.max(map.width, map.height) > MAX_SIDE)
      throw new InputError(
        `The map is ${map.width}x${map.height} cells, but Godot holds at most ${MAX_SIDE} a side.`,
      );
    return {
      get preview() {
        return pictureOf(tileMapOf(whole));
      },
      notes: [
        ...map.notes,
        ...leftOut(whole, [
          ...PICTURED,
          'the names of rooms',
          'enemies’ attributes',
          'your art',
          'properties',
          'notes',
          'the purposes of rooms',
        ]),
        'A scene does not open here again, so keep the dungeon too.',
      ],
      async files(name, rasterise) {
        const { text, textures } = sceneOf(dungeon, art);
        const pictures = textures.map(async (texture) => ({
          name: texture.fileName,
          bytes: await texture.png(rasterise),
        }));
        return [
          textFile(name, text),
          ...(await Promise.all(pictures)),
          ...(withStarter ? starterFiles(name, dungeon.name, art?.background) : []),
        ];
      },
    };
  },
};
