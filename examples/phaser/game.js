import Phaser from 'phaser';

const SPEED = 170;

const say = (text) => (document.querySelector('[role=status]').textContent = text);

class Dungeon extends Phaser.Scene {
  keys = new Set();

  preload() {
    this.load.tilemapTiledJSON('dungeon', 'dungeon.tmj');
    this.load.spritesheet('tiles', 'undercroft-tiles.png', { frameWidth: 32, frameHeight: 32 });
  }

  create() {
    const map = this.make.tilemap({ key: 'dungeon' });
    const tiles = map.addTilesetImage('undercroft', 'tiles');
    const floor = map.createLayer('Floor', tiles);
    const walls = map.createLayer('Walls', tiles).setCollisionByProperty({ collides: true });

    this.things = map.getObjectLayer('Objects').objects.map((object) => this.addThing(object));
    const [start] = this.ofType('start');
    const firstFloor = floor.findTile(({ x, y, index }) => index > 0 && !walls.hasTileAt(x, y));
    const { x, y } = start ?? { x: firstFloor.getCenterX(), y: firstFloor.getCenterY() };
    this.hero = this.physics.add.existing(this.add.circle(x, y, 10, 0x0b6f73));

    const doors = this.ofType('door').filter((door) => !door.getData('blind'));
    this.physics.add.collider(this.hero, walls);
    this.physics.add.collider(this.hero, doors, (_, door) => this.open(door));
    this.physics.add.overlap(this.hero, this.things, (_, thing) => this.touch(thing));
    this.cameras.main.setZoom(2).startFollow(this.hero, true);
    this.cursors = this.input.keyboard.createCursorKeys();
    this.cursors.space.on('down', () => this.takeStairs());
  }

  /** Its data holds its type and properties: an enemy's kind and health, a door's key, and so on. */
  addThing({ x, y, gid, type, name, properties }) {
    // An object with a tile hangs from its bottom left corner.
    const thing = this.physics.add.staticImage(x + 16, y - 16, 'tiles', gid - 1).setName(name);
    for (const property of properties) thing.setData(property.name, property.value);
    return thing.setData('type', type);
  }

  ofType(type) {
    return this.things.filter((thing) => thing.getData('type') === type);
  }

  canPass(thing) {
    const key = thing.getData('key');
    if (!key) return true;
    const name = this.ofType('key').find((each) => each.getData('key') === key)?.name ?? 'key';
    say(this.keys.has(key) ? `Unlocked with the ${name}.` : `It is locked. Find the ${name}.`);
    return this.keys.has(key);
  }

  open(door) {
    if (this.canPass(door)) door.disableBody(true, true);
  }

  touch(thing) {
    const type = thing.getData('type');
    if (type === 'exit') say('You found the way out.');
    if (type === 'key') this.keys.add(thing.getData('key'));
    if (!['key', 'treasure', 'potion'].includes(type)) return;
    say(`Picked up: ${thing.name}.`);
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

  update() {
    const { left, right, up, down } = this.cursors;
    const { velocity } = this.hero.body;
    velocity.set(right.isDown - left.isDown, down.isDown - up.isDown).setLength(SPEED);
  }
}

export const game = new Phaser.Game({
  scene: Dungeon,
  physics: { default: 'arcade' },
  scale: { mode: Phaser.Scale.RESIZE },
  backgroundColor: '#16181c',
  pixelArt: true,
});
