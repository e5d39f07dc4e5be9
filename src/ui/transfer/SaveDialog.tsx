import { TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { baseNameOf } from '../../formats/file-name.ts';
import type { SavePlan } from '../../formats/services/saving.ts';
import type { Dungeon, Project } from '../../model/dungeon.ts';
import { enclose, grown, tileRect } from '../../model/rects.ts';
import { useDocument } from '../../state/document.ts';
import { settledDungeon, useSession } from '../../state/library/session.ts';
import { closeSave } from '../../state/transfer/dialogs.ts';
import { askForFolder } from '../../state/transfer/picking.ts';
import type { Originals } from '../../state/transfer/originals.ts';
import { filesDue, isWritten, useSaveInto } from '../../state/transfer/save-into.ts';
import type { Surface } from '../art/index.ts';
import { Button, Checkbox, Dialog } from '../kit/index.ts';
import { drawMap, drawMarkers, drawMarks, EDITED, RETILED } from './map-marks.ts';
import { boundsOfParts, MapLegend, MapView } from './MapView.tsx';
import { MissingFiles } from './MissingFiles.tsx';
import { PreviewFrame } from './PreviewFrame.tsx';
import { RemarkList } from './Remarks.tsx';
import './transfer.css';

/** Shown round the changes, so that the designer knows where they are. */
const CELLS_AROUND = 4;

function Changes({ plan, dungeon }: { readonly plan: SavePlan; readonly dungeon: Dungeon }) {
  const [showsBefore, setShowsBefore] = useState(false);
  const [showsMarks, setShowsMarks] = useState(true);
  const { before, after, editedCells, retiledCells } = plan;
  const changed = enclose([...editedCells, ...retiledCells].map(tileRect));
  function draw(surface: Surface): void {
    drawMap(surface, showsBefore ? before : after, dungeon);
    if (!showsBefore) drawMarkers(surface, dungeon);
    if (!showsMarks) return;
    drawMarks(surface, RETILED, retiledCells);
    drawMarks(surface, EDITED, editedCells);
  }
  return (
    <>
      <PreviewFrame isBusy={false} refusal={undefined}>
        <MapView
          label="Your map, with the changes marked"
          bounds={boundsOfParts(after)}
          first={changed ? grown(changed, CELLS_AROUND) : undefined}
          draw={draw}
        />
      </PreviewFrame>
      <MapLegend marks={[EDITED, RETILED]}>
        {before.length > 0 && (
          <Checkbox label="As it was" checked={showsBefore} onChange={setShowsBefore} />
        )}
        <Checkbox label="Marks" checked={showsMarks} onChange={setShowsMarks} />
      </MapLegend>
    </>
  );
}

function changesIn(plan: SavePlan, originals: Originals): readonly string[] {
  if (plan.changes.length > 0) return plan.changes;
  return filesDue(plan, originals).length > 0
    ? ['Your earlier save is taken back: the map becomes as you opened it.']
    : ['Nothing yet. The map is as you opened it.'];
}

function notesOn(plan: SavePlan, originals: Originals, dungeonId: string): string[] {
  const { savedFrom = dungeonId } = originals;
  const notes = [
    savedFrom !== dungeonId &&
      'Another dungeon of your library was last saved into this map. Its changes are replaced.',
    isWritten(plan, originals) && 'You have saved just this before.',
  ];
  return [...notes.filter((note) => note !== false), ...plan.notes];
}

function Saving({ dungeon, project }: { readonly dungeon: Dungeon; readonly project: Project }) {
  const saving = useSaveInto(dungeon, project);
  const { plan, originals, refusal, targets, isBusy, lacksOriginals } = saving;
  const dungeonId = useSession((session) => session.id);
  const due = plan && originals ? filesDue(plan, originals) : [];
  const isReady = due.length > 0 && !isBusy;
  const when = (act: () => unknown) => ({
    'aria-disabled': !isReady,
    onClick: () => isReady && act(),
  });
  const failure =
    saving.failure ??
    (refusal && `Nothing was written: ${refusal.refusal}. Your work is safe here.`);
  const names = due.map(
    (file) => targets?.[plan!.files.indexOf(file)]?.name ?? baseNameOf(file.name),
  );

  const footer = (
    <>
      <div className="transfer-footnote">
        {plan && window.showDirectoryPicker && (!targets || saving.failure) && (
          <Button onClick={() => askForFolder(saving.chooseFolder)}>
            Choose the game’s folder, to save in place…
          </Button>
        )}
      </div>
      <Button onClick={closeSave}>Cancel</Button>
      <Button variant={targets ? 'plain' : 'primary'} {...when(saving.download)}>
        {targets ? 'Download instead' : 'Download'}
      </Button>
      {targets && (
        <Button variant="primary" {...when(saving.write)}>
          Save
        </Button>
      )}
    </>
  );
  return (
    <Dialog
      title="Save into the project"
      description={`Your edits go into “${project.file}”. All else in it stays as it is.`}
      width={plan || isBusy ? 1100 : 620}
      onClose={closeSave}
      footer={footer}
    >
      <div className={`transfer-save ${plan || isBusy ? 'transfer transfer-project' : ''}`}>
        <div className="transfer-main">
          {failure && (
            <div className="transfer-notice transfer-failure" role="alert">
              <TriangleAlert aria-hidden />
              <p>{failure}</p>
            </div>
          )}
          <MissingFiles
            text={
              lacksOriginals
                ? 'This browser lacks the files that the dungeon was opened from. Add them as they were then:'
                : 'The map also needs'
            }
            paths={saving.missing}
            onAdd={saving.add}
          />
          {plan && <Changes plan={plan} dungeon={dungeon} />}
          {!plan && isBusy && <PreviewFrame isBusy refusal={undefined} />}
        </div>
        {plan && originals && (
          <div className="transfer-remarks" role="group" aria-label="Remarks" tabIndex={0}>
            <RemarkList
              title="What changes since you opened it"
              kind="fine"
              remarks={changesIn(plan, originals)}
            />
            <RemarkList
              title={targets ? 'To be written in place' : 'To download, and put in place'}
              kind="note"
              remarks={names}
            />
            <RemarkList
              title="Good to know"
              kind="note"
              remarks={notesOn(plan, originals, dungeonId)}
            />
          </div>
        )}
      </div>
    </Dialog>
  );
}

export function SaveDialog() {
  const dungeon = useDocument(settledDungeon);
  const { project } = dungeon;
  return project && <Saving key={project.contentHash} dungeon={dungeon} project={project} />;
}
