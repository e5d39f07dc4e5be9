import Phaser from 'phaser';

const SPEED = 170;
const TILE = { frameWidth: 32, frameHeight: 32 };

const say = (text) => (document.querySelector('[role=status]').textContent = text);

const dataOf = ({ properties = [] }) =>
  Object.fromEntries(properties.map(({ name, value }) => [name, value]));

/** One of Undercroft's fields. It has a prefix where your kind has a property of the same name. */
const field = (data, name) => data[`undercroft_${name}`] ?? data[name];
const fieldOf = (thing, name) => field(thing.data.values, name);

/** Your own kinds have their name as their type, and say what they count as. */
const roleOf = (thing) => fieldOf(thing, 'role') ?? fieldOf(thing, 'type');

class Dungeon extends Phaser.Scene {
  keys = new Set();
  smallKeys = 0;
  /** The links whose small-key doors stand open. */
  unlocked = new Set();

  preload() {
    this.load.tilemapTiledJSON('dungeon', 'dungeon.tmj');
    this.load.once('filecomplete-tilemapJSON-dungeon', () => {
      for (const { name, image } of this.cache.tilemap.get('dungeon').data.tilesets)
        this.load.spritesheet(name, image, TILE);
    });
  }

  create() {
    const map = this.make.tilemap({ key: 'dungeon' });
    this.tilesets = map.tilesets.map(({ name }) => map.addTilesetImage(name));
    this.floor = map.createLayer('Floor', this.tilesets);
    const walls = map.createLayer('Walls', this.tilesets);
    const solids = walls.filterTiles(({ properties }) => field(properties, 'collides'));
    walls.setCollision([...new Set(solids.map(({ index }) => index))]);

    this.rooms = map.getObjectLayer('Rooms').objects;
    const objects = map.getObjectLayer('Objects').objects.filter(({ gid }) => gid);
    this.things = objects.map((object) => this.addThing(object));
    const [start] = this.ofType('start');
    const firstFloor = this.floor.findTile(
      ({ x, y, index }) => index > 0 && !walls.hasTileAt(x, y),
    );
    const { x, y } = start ?? { x: firstFloor.getCenterX(), y: firstFloor.getCenterY() };
    this.hero = this.physics.add.existing(this.add.circle(x, y, 10, 0x0b6f73));

    const doors = this.ofType('door').filter((door) => !door.getData('blind'));
    // Until it is found, a secret door looks like the first tile of the sheet: a wall.
    for (const door of doors) if (door.getData('secret')) door.setTexture('undercroft', 0);
    this.physics.add.collider(this.hero, walls);
    this.physics.add.collider(this.hero, doors, null, (_, door) => !this.open(door));
    this.physics.add.overlap(this.hero, this.things, (_, thing) => this.touch(thing));
    this.cameras.main.setZoom(2).startFollow(this.hero, true);
    this.cursors = this.input.keyboard.createCursorKeys();
    this.cursors.space.on('down', () => this.takeStairs());
  }

  /** Its data holds its type and properties: an enemy's kind and health, a door's key, and so on. */
  addThing(object) {
    const { x, y, gid } = object;
    const tileset = this.tilesets.find((each) => each.containsTileIndex(gid));
    // An object with a tile hangs from its bottom left corner.
    const thing = this.physics.add.staticImage(
      x + 16,
      y - 16,
      tileset.name,
      gid - tileset.firstgid,
    );
    // One that was placed in Tiled has only what its tile gives it.
    const type = object.type || tileset.getTileData(gid)?.type;
    const data = { ...tileset.getTileProperties(gid), ...dataOf(object) };
    data['type' in data ? 'undercroft_type' : 'type'] = type;
    return thing.setName(object.name || type).setData(data);
  }

  ofType(type) {
    return this.things.filter((thing) => fieldOf(thing, 'type') === type);
  }

  /** Why the hero cannot pass a door or take stairs, if that is so. */
  obstacleAt(door) {
    const { key, smallKey, oneWay, shutter, from, link } = door.data.values;
    const isFoe = (thing) =>
      thing.active && roleOf(thing) === 'enemy' && fieldOf(thing, 'room') === from;
    if (oneWay && this.room !== from) return 'It opens only from the other side.';
    if (shutter && this.room === from && this.things.some(isFoe))
      return 'The shutter stays down until the enemies here are beaten.';
    if (key && !this.keys.has(key)) return `It is locked. Find the ${this.keyName(key)}.`;
    if (smallKey && !this.unlocked.has(link) && this.smallKeys === 0)
      return 'It is locked. Find a small key.';
    return null;
  }

  keyName(key) {
    return this.ofType('key').find((each) => each.getData('key') === key)?.name ?? 'key';
  }

  canPass(door) {
    const { key, smallKey, secret, link } = door.data.values;
    const obstacle = this.obstacleAt(door);
    if (obstacle) say(obstacle);
    else if (smallKey && !this.unlocked.has(link)) {
      this.smallKeys--;
      this.unlocked.add(link);
      say('You used up a small key.');
    } else if (key) say(`Unlocked with the ${this.keyName(key)}.`);
    else if (secret) say('You found a secret door.');
    return !obstacle;
  }

  /** One-way doors and shutters stay, since they can close again. */
  open(door) {
    if (!this.canPass(door)) return false;
    if (!door.getData('from')) door.disableBody(true, true);
    return true;
  }

  touch(thing) {
    const role = roleOf(thing);
    const { key, small } = thing.data.values;
    const notes = fieldOf(thing, 'notes');
    if (role === 'exit') say('You found the way out.');
    if (role === 'prop' && notes) say(`${thing.name}: ${notes}`);
    if (role === 'key' && small) this.smallKeys++;
    else if (role === 'key') this.keys.add(key);
    if (!['key', 'treasure', 'potion', 'enemy'].includes(role)) return;
    say(`${role === 'enemy' ? 'Beaten' : 'Picked up'}: ${thing.name}.`);
    thing.disableBody(true, true);
  }

  takeStairs() {
    const stairs = this.ofType('stairs');
    const here = stairs.find((each) => this.physics.overlap(this.hero, each));
    if (!here || !this.canPass(here)) return;
    const there = stairs.find(
      (far) => far !== here && far.getData('pair') === here.getData('pair'),
    );
    this.hero.body.reset(there.x, there.y);
  }

  /** In a corridor, the hero still counts as in the room before. */
  noteRoom() {
    const around = this.rooms.filter((room) =>
      Phaser.Geom.Rectangle.ContainsPoint(room, this.hero),
    );
    const ids = around.map((room) => dataOf(room).room);
    if (ids.length > 0 && !ids.includes(this.room)) [this.room] = ids;
  }

  update() {
    const { left, right, up, down } = this.cursors;
    const { velocity } = this.hero.body;
    const underfoot = this.floor.getTileAtWorldXY(this.hero.x, this.hero.y);
    // A hazard only slows the hero: give it your game's rules here.
    const speed = field(underfoot?.properties ?? {}, 'role') === 'hazard' ? SPEED / 2 : SPEED;
    velocity.set(right.isDown - left.isDown, down.isDown - up.isDown).setLength(speed);
    this.noteRoom();
  }
}

export const game = new Phaser.Game({
  scene: Dungeon,
  physics: { default: 'arcade' },
  scale: { mode: Phaser.Scale.RESIZE },
  backgroundColor: '#16181c',
  pixelArt: true,
});
