import { channelsOf } from '../art/pictures.ts';
import { textFile, type OutputFile } from '../exporter.ts';
import { titleOf } from '../file-name.ts';
import { sceneFile, section, text } from './syntax.ts';

const SCRIPT_NAME = 'undercroft-starter.gd';
const BACKGROUND = '#1c1a22';

const SCRIPT = `extends Node2D
## Walks a dungeon from Undercroft, a cell at a time. Give things their rules in touch().

const SECONDS_A_STEP := 0.12
const PIXELS_A_CELL := 48.0
const WAYS := [
	[Vector2i.LEFT, "ui_left", KEY_A],
	[Vector2i.RIGHT, "ui_right", KEY_D],
	[Vector2i.UP, "ui_up", KEY_W],
	[Vector2i.DOWN, "ui_down", KEY_S],
]

var cell: Vector2i
var keys := {}
var small_keys := 0
var unlocked_links := {}
var nodes_by_cell := {}
var rest := 0.0

@onready var walls: TileMapLayer = $Dungeon/Walls
@onready var hero: Polygon2D = $Hero
@onready var status: Label = $Screen/Status


func _ready() -> void:
	for marker in $Dungeon.find_children("*", "Marker2D"):
		if not marker.is_in_group("room"):
			nodes_by_cell.get_or_add(cell_of(marker), []).append(marker)
	var size := Vector2(walls.tile_set.tile_size)
	hero.scale = size
	$Camera.zoom = Vector2.ONE * maxf(1.0, roundf(PIXELS_A_CELL / size.x))
	say("Walk with the arrow keys. Space takes stairs.")
	jump_to(first_cell())


func _process(delta: float) -> void:
	var speed := hero.scale.x / SECONDS_A_STEP
	hero.position = hero.position.move_toward(walls.map_to_local(cell), speed * delta)
	$Camera.position = hero.position
	rest -= delta
	for way in WAYS:
		if rest <= 0.0 and (Input.is_action_pressed(way[1]) or Input.is_physical_key_pressed(way[2])):
			if step(way[0]):
				rest = SECONDS_A_STEP


func _unhandled_input(event: InputEvent) -> void:
	if event.is_action_pressed("ui_accept"):
		take_stairs()


func say(words: String) -> void:
	status.text = words


func cell_of(marker: Node2D) -> Vector2i:
	return walls.local_to_map(marker.position)


func is_wall(at: Vector2i) -> bool:
	return walls.get_cell_source_id(at) != -1


## Undercroft's fields give way to a property of the same name.
func field(node: Node, key: String) -> Variant:
	return node.get_meta("undercroft_" + key, node.get_meta(key, ""))


func find_at(at: Vector2i, group: String) -> Node2D:
	for node in nodes_by_cell.get(at, []):
		if node.is_in_group(group):
			return node
	return null


## The start, or without one the open cell nearest to the middle of the first room.
func first_cell() -> Vector2i:
	if has_node("Dungeon/Start"):
		return cell_of($Dungeon/Start)
	var room: Node2D = $Dungeon/Rooms.get_child(0)
	var size: Vector2i = room.get_meta("size")
	var middle := cell_of(room) + Vector2i(size * 0.5)
	var best := cell_of(room)
	for y in size.y:
		for x in size.x:
			var at := cell_of(room) + Vector2i(x, y)
			if not is_wall(at) and (is_wall(best) or at.distance_to(middle) < best.distance_to(middle)):
				best = at
	return best


func jump_to(at: Vector2i) -> void:
	hero.position = walls.map_to_local(at)
	arrive(at)


func arrive(at: Vector2i) -> void:
	cell = at
	for node in nodes_by_cell.get(at, []).duplicate():
		touch(node)


## Tells whether the hero moved.
func step(way: Vector2i) -> bool:
	if is_wall(cell + way):
		return false
	var door := find_at(cell + way, "door")
	var here := find_at(cell, "door")
	var is_within_door: bool = door and here and door.has_meta("link") and field(door, "link") == field(here, "link")
	if door and not is_within_door:
		var is_from_its_room: bool = door.get_meta("outward", Vector2i.ZERO) != -way
		if not open(door, is_from_its_room):
			return false
	arrive(cell + way)
	return true


func take_stairs() -> void:
	var here := find_at(cell, "stairs")
	if not here or not open(here, true):
		return
	for there in get_tree().get_nodes_in_group("stairs"):
		if there != here and there.get_meta("pair") == here.get_meta("pair"):
			jump_to(cell_of(there))


## Why a door or stairs stay shut, or "" if they open.
func obstacle_at(door: Node, is_from_its_room: bool) -> String:
	var from: String = field(door, "from")
	var is_forward: bool = is_from_its_room == (field(door, "room") == from)
	if door.has_meta("oneWay") and not is_forward:
		return "It opens only from the other side."
	if door.has_meta("shutter") and is_forward:
		for enemy in get_tree().get_nodes_in_group("enemy"):
			if enemy.visible and field(enemy, "room") == from:
				return "The shutter stays down until the enemies here are beaten."
	if door.has_meta("key") and not keys.has(field(door, "key")):
		for key in get_tree().get_nodes_in_group("key"):
			if field(key, "key") == field(door, "key"):
				return "It is locked. Find the %s." % field(key, "name")
		return "It is locked."
	if door.has_meta("smallKey") and not unlocked_links.has(field(door, "link")) and small_keys == 0:
		return "It is locked. Find a small key."
	return ""


func open(door: Node2D, is_from_its_room: bool) -> bool:
	var obstacle := obstacle_at(door, is_from_its_room)
	if obstacle:
		say(obstacle)
		return false
	if door.has_meta("smallKey") and not unlocked_links.has(field(door, "link")):
		small_keys -= 1
		unlocked_links[field(door, "link")] = true
		say("You used up a small key.")
	elif door.visible and door.has_meta("key"):
		say("Unlocked.")
	elif door.visible and door.has_meta("secret"):
		say("You found a secret door.")
	# Stairs stay in sight, and so do doors that can shut again.
	door.visible = door.is_in_group("stairs") or door.has_meta("from")
	return true


## Runs for everything on a cell that the hero steps on.
func touch(node: Node2D) -> void:
	if not node.visible:
		return
	if node.is_in_group("exit"):
		say("You found the way out.")
	elif node.is_in_group("enemy"):
		say("Beaten: %s." % field(node, "name"))
		node.hide()
	elif node.is_in_group("key") or node.is_in_group("treasure"):
		if node.is_in_group("key") and node.has_meta("small"):
			small_keys += 1
		elif node.is_in_group("key"):
			keys[field(node, "key")] = true
		say("Picked up: %s." % field(node, "name"))
		node.hide()
	elif field(node, "notes"):
		say("%s: %s" % [field(node, "name"), field(node, "notes")])
`;

const child = (name: string, type: string, parent = '.') => ({
  name: text(name),
  type: text(type),
  parent: text(parent),
});

const starterScene = (sceneName: string): string =>
  sceneFile([
    section('ext_resource', { type: text('Script'), path: text(SCRIPT_NAME), id: text('1') }),
    section('ext_resource', { type: text('PackedScene'), path: text(sceneName), id: text('2') }),
    section(
      'node',
      { name: text('Starter'), type: text('Node2D') },
      { script: 'ExtResource("1")' },
    ),
    section('node', { name: text('Dungeon'), parent: text('.'), instance: 'ExtResource("2")' }),
    section('node', child('Hero', 'Polygon2D'), {
      color: 'Color(0.95, 0.45, 0.1, 1)',
      polygon: 'PackedVector2Array(0, -0.42, 0.36, 0, 0, 0.42, -0.36, 0)',
    }),
    section('node', child('Camera', 'Camera2D')),
    section('node', child('Screen', 'CanvasLayer')),
    section('node', child('Status', 'Label', 'Screen'), {
      offset_left: 16,
      offset_top: 12,
      'theme_override_colors/font_outline_color': 'Color(0, 0, 0, 1)',
      'theme_override_constants/outline_size': 8,
      'theme_override_font_sizes/font_size': 22,
    }),
  ]);

function projectFile(title: string, mainScene: string, background: string): string {
  const channels = channelsOf(background).map((channel) => (channel / 255).toFixed(3));
  return [
    'config_version=5\n',
    section(
      'application',
      {},
      { 'config/name': text(title), 'run/main_scene': text(`res://${mainScene}`) },
    ),
    section(
      'rendering',
      {},
      {
        'renderer/rendering_method': text('gl_compatibility'),
        'environment/defaults/default_clear_color': `Color(${channels.join(', ')}, 1)`,
      },
    ),
  ].join('\n');
}

/** A project round a scene. The scene itself stays free of scripts, so a new export can replace it. */
export function starterFiles(
  sceneName: string,
  title: string,
  background = BACKGROUND,
): OutputFile[] {
  const mainScene = `${titleOf(sceneName)}-starter.tscn`;
  return [
    textFile('project.godot', projectFile(title, mainScene, background)),
    textFile(mainScene, starterScene(sceneName)),
    textFile(SCRIPT_NAME, SCRIPT),
  ];
}
