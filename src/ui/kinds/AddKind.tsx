import { addKind, listKind } from '../../model/edit-kinds.ts';
import { artOf } from '../../model/kind-art.ts';
import { effectOf, ROLE_WORDS } from '../../model/kind-words.ts';
import { kitOf } from '../../model/kit.ts';
import { paletteOf } from '../../model/palette.ts';
import { EXTRA_KINDS, isBuiltIn, ROLES, type Kind, type Role } from '../../model/tiles.ts';
import { showKind, useKindsDialog } from '../../state/commands/palette.ts';
import { commit, currentDungeon, useDocument } from '../../state/document.ts';
import { attempt } from '../../state/tools/explain.ts';
import { chooseTile } from '../../state/tools/settings.ts';
import { ArtIcon } from '../art/index.ts';
import { Button } from '../kit/index.ts';

const blankKind = (role: Role) => ({ name: `New ${ROLE_WORDS[role].name.toLowerCase()}`, role });
const BLANKS: readonly Kind[] = ROLES.map((role) => ({ ...blankKind(role), char: '?' }));

/** Adds a kind and takes it in hand. Tells whether it could. */
function add(kind: Parameters<typeof addKind>[1]): boolean {
  const isAdded = attempt(`Add ${kind.name.toLowerCase()}`, (dungeon) => addKind(dungeon, kind));
  if (isAdded) chooseTile(currentDungeon().kinds!.at(-1)!.char);
  return isAdded;
}

/** The roles that a new kind can have, and what the default kit still has to offer. */
export function AddKind({ onDone }: { readonly onDone: () => void }) {
  const dungeon = useDocument((state) => state.dungeon);
  const isInDialog = useKindsDialog(({ tile }) => tile !== null);
  const { all } = kitOf(dungeon);
  const listed = paletteOf(dungeon);
  const offered = [
    ...EXTRA_KINDS.filter(({ name }) => !all.some((kind) => kind.name === name)),
    ...all.filter(({ char }) => !listed.includes(char)),
  ];

  function addBlank({ role }: Kind): void {
    onDone();
    if (add(blankKind(role))) showKind(currentDungeon().kinds!.at(-1)!.char);
  }
  function take(kind: Kind): void {
    onDone();
    if (!isBuiltIn(kind.char)) add(kind);
    else chooseTile(kind.char);
    if (!isInDialog) return;
    if (isBuiltIn(kind.char))
      commit(`Add ${kind.name.toLowerCase()}`, (before) => listKind(before, kind.char));
    showKind(isBuiltIn(kind.char) ? kind.char : (currentDungeon().kinds?.at(-1)?.char ?? null));
  }

  const group = (title: string, kinds: readonly Kind[], choose: (kind: Kind) => void) => (
    <div role="group" aria-label={title}>
      <h3 className="section-title">{title}</h3>
      {kinds.map((kind) => (
        <Button key={kind.name} variant="quiet" title={effectOf(kind)} onClick={() => choose(kind)}>
          <ArtIcon art={artOf(kind)} />
          {kind.name}
        </Button>
      ))}
    </div>
  );
  return (
    <div className="add-kind">
      {group('Your own', BLANKS, addBlank)}
      {offered.length > 0 && group('Ready-made', offered, take)}
    </div>
  );
}
