import { RotateCcw, X } from 'lucide-react';
import { changeRoom } from '../../model/edit-room.ts';
import { pointId, sizeOf, tileAt, type Point } from '../../model/grid.ts';
import { artOf } from '../../model/kind-art.ts';
import type { Room } from '../../model/room.ts';
import {
  detailsAt,
  terrainAt,
  valuesOf,
  withDetailsAt,
  type ThingDetails,
} from '../../model/things.ts';
import { FLOOR, VOID, type Property, type PropertyValue } from '../../model/tiles.ts';
import { focusCanvas } from '../../state/commands/focus.ts';
import { showKind } from '../../state/commands/palette.ts';
import { commit, useKit } from '../../state/document.ts';
import { inspect, useInspected } from '../../state/tools/inspector.ts';
import { ArtIcon } from '../art/index.ts';
import { Button, IconButton, NotesField } from '../kit/index.ts';
import { ValueField } from './ValueField.tsx';

function close(): void {
  focusCanvas();
  inspect(null);
}

function Details({ room, tile }: { readonly room: Room; readonly tile: Point }) {
  const kit = useKit();
  const kind = kit.kindOf(tileAt(room.rows, tile));
  const ground = terrainAt(room, tile, kit);
  const details = detailsAt(room, tile);
  const values = valuesOf(kind, details);

  const edit = (label: string, change: (old: ThingDetails) => ThingDetails): void =>
    commit(label, (dungeon) =>
      changeRoom(dungeon, room.id, (now) =>
        withDetailsAt(now, change(detailsAt(now, tile) ?? tile)),
      ),
    );
  const setValue = ({ name, value: usual }: Property, value: PropertyValue): void =>
    edit(`Set ${name}`, ({ properties, ...rest }) => {
      const own = Object.entries({ ...properties, [name]: value }).filter(
        ([each]) => each !== name || value !== usual,
      );
      return own.length > 0 ? { ...rest, properties: Object.fromEntries(own) } : rest;
    });

  return (
    <section
      className="canvas-card inspector form"
      aria-label={`${kind.name} at ${tile.x}, ${tile.y}`}
      data-side={tile.x < sizeOf(room.rows).width / 2 ? 'right' : 'left'}
      onKeyDown={({ key, target }) =>
        key === 'Escape' && (target as Element).matches('input, textarea') && close()
      }
    >
      <div className="kind-row">
        <ArtIcon art={artOf(kind)} />
        <h2 className="tile-name">
          {kind.name}
          {ground !== kind.char && ground !== FLOOR && (
            <span className="muted"> on {kit.kindOf(ground).name}</span>
          )}
        </h2>
        <IconButton label="Close" icon={X} onClick={close} />
      </div>
      {kind.properties?.map((property) => (
        <div key={property.name} className="inspector-value">
          <span className="tile-name" aria-hidden>
            {property.name}
          </span>
          <ValueField
            label={property.name}
            property={property}
            value={values[property.name]!}
            onChange={(value) => setValue(property, value)}
          />
          {values[property.name] !== property.value && (
            <IconButton
              label={`Reset ${property.name}`}
              icon={RotateCcw}
              onClick={() => setValue(property, property.value)}
            />
          )}
        </div>
      ))}
      <NotesField
        label="Notes on this one"
        notes={details?.notes}
        onChange={(notes) =>
          edit('Edit notes', ({ notes: _old, ...rest }) => (notes ? { ...rest, notes } : rest))
        }
      />
      <Button variant="quiet" onClick={() => showKind(kind.char)}>
        Edit its kind
      </Button>
    </section>
  );
}

/** The notes and the values of one placed thing. */
export function Inspector({ room }: { readonly room: Room }) {
  const tile = useInspected((state) => state.tile);
  if (tile && tileAt(room.rows, tile) !== VOID)
    return <Details key={`${room.id} ${pointId(tile)}`} room={room} tile={tile} />;
  return (
    <p className="canvas-card canvas-banner">Pick a thing, to give it notes or values of its own</p>
  );
}
