import * as z from 'zod/mini';
import { browserStorage, tabStorage } from '../../web-storage.ts';

const KEY = 'undercroft.place';

const placeSchema = z.object({
  version: z.literal(1),
  id: z.string(),
  roomId: z.nullable(z.string()),
  /** Tells this tab's journal from those of other tabs on the same dungeon. */
  writer: z.optional(z.string()),
});

/** The open dungeon, and the room being edited in it. */
export type Place = Omit<z.infer<typeof placeSchema>, 'version'>;

export function rememberPlace(place: Place): void {
  for (const storage of [tabStorage, browserStorage]) storage.write(KEY, { version: 1, ...place });
}

/** Where this tab was before a reload, or else where the designer last worked. */
export const recallPlace = (): Place | undefined =>
  placeSchema.safeParse(tabStorage.read(KEY) ?? browserStorage.read(KEY)).data;
