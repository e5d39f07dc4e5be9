// Small files of our own making, in other tools' formats.
import { transposed } from './rooms.mjs';

const zeldaRoom = (west, east, south) => [
  'W'.repeat(16),
  'W'.repeat(16),
  'WWFBFFFFFFFFFFWW',
  'WWFFFMFFFFFFFFWW',
  ...Array(3).fill(`W${west}FFFFFFFFFFFF${east}W`),
  ...Array(2).fill('WW------------WW'),
  `WWWWWWW${south}${south}WWWWWWW`,
  'W'.repeat(16),
];

/** Two rooms side by side, entered from the south of the first. */
export const ZELDA = `${[zeldaRoom('W', 'D', 'D'), zeldaRoom('D', 'W', 'W')].flatMap(transposed).join('\n')}\n`;

export const GRAPH = `// A key, then a lock.
digraph {
0 [label="t"]
1 [label="s"]
2 [label="e,,k,m
"]
1 -> 2 [label=""]
2 -> 2 [label=""]
2 -> 0 [label="s"]
1 -> 0 [label="k"]; 0 -> 1 [label="k"]
}
`;

export function eddRoom(id, doorX) {
  const tiles = Array.from({ length: 9 }, (_, at) => {
    const value = at === 0 ? 'WALL' : at === 3 + doorX ? 'DOOR' : 'FLOOR';
    return `<Tile PosX="${at % 3}" PosY="${Math.floor(at / 3)}" immutable="${at === 0}" value="${value}"/>`;
  });
  return `<!DOCTYPE Room SYSTEM "room.dtd">\n<Room ID="${id}" width="3" height="3"><Tiles>${tiles.join('\n')}</Tiles></Room>`;
}

export const EDD_DUNGEON = `<Dungeon ID="d"><Rooms><Room ID="a"/><Room ID="b"/></Rooms>
<Connections><Connection From="a" FromPosX="2" FromPosY="1" to="b" toPosX="0" toPosY="1"/></Connections>
<Init PosX="1" PosY="1" ROOM_ID="b"/></Dungeon>`;
