// A game's folder holds far more than maps. These tell its files apart without reading them whole.

const PACKAGES = /(^|\/)(node_modules|__MACOSX|__pycache__)(\/|$)/;
const CODE_OR_SOUND =
  /\.(ts|jsx|[cm]js|css|lua|py|gd|cs|dart|java|kt|rs|go|c|h|cpp|hx|import|meta|lock|toml|ya?ml|wav|ogg|mp3|m4a|flac|mp4|ttf|otf|woff2?|exe|dll|so|wasm|psd)$/i;
const PROJECT_MAP = /\.(tmx|tmj|world|ldtk)$/i;
const OTHER_MAP = /\.(dungeon\.json|uvtt|dd2vtt|df2vtt)$/i;
const PLAIN_MAP = /(?<!(^|\/)(licen[cs]e|readme|credits)[^/]*)\.(txt|csv|tsv|dot|map|xml)$/i;

/** Neither a map nor anything that a map refers to. It may be a folder. */
export const isNeverNeeded = (path: string): boolean =>
  PACKAGES.test(path) || CODE_OR_SOUND.test(path);

/** Whether it is a file of Tiled or LDtk. `endsOf` gives the first and the last of its text. */
export function isProjectMap(name: string, endsOf: () => string): boolean {
  if (!/\.(json|xml)$/i.test(name)) return PROJECT_MAP.test(name);
  const ends = endsOf();
  const isTiledJson = /"layers"\s*:|"type"\s*:\s*"map"/.test(ends) && ends.includes('"tilewidth"');
  return isTiledJson || /<map\s[^>]*tilewidth|"jsonVersion"\s*:/.test(ends);
}

/** Its name says that it is a map of another sort. */
export const isOtherMap = (name: string): boolean => OTHER_MAP.test(name);

/** It could be a map, or any other text. */
export const mayBeMap = (name: string): boolean => PLAIN_MAP.test(name);
