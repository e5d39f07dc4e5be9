import { useEffect, type ReactNode } from 'react';
import type { Generated } from '../../searches/generated.ts';
import { applyDungeon, asStranger, previewDungeon } from '../../state/generate/suggestion.ts';
import type { Presenter } from '../suggestions/presenter.ts';
import { ProfileSelect } from '../suggestions/ProfileSelect.tsx';
import { SearchPane } from '../suggestions/SearchPane.tsx';
import type { DungeonGenerator } from './generator.ts';
import { PlanThumbnail } from './PlanThumbnail.tsx';

/** Makes a generator's pane, behind which its types are hidden. */
export function paneOf<Target, Value extends Generated>(
  generator: DungeonGenerator<Target, Value>,
) {
  const { label, hint, session, dimensions, Settings } = generator;
  const presenter: Presenter<Value> = {
    noun: 'dungeon',
    dimensions,
    Thumbnail: ({ value }) => <PlanThumbnail dungeon={value.dungeon} />,
    preview: ({ dungeon }) => previewDungeon(asStranger(dungeon)),
    // A mission's rooms come designed for their parts.
    apply: ({ dungeon }) => applyDungeon(asStranger(dungeon), !dungeon.mission),
  };

  function Pane({ chooser }: { readonly chooser: ReactNode }) {
    useEffect(() => generator.follow(), []);
    return (
      <SearchPane
        session={session}
        presenter={presenter}
        title={chooser}
        footer={<ProfileSelect session={session} />}
        above={
          <div className="generator-settings" role="group" aria-label={label}>
            <Settings />
          </div>
        }
      />
    );
  }
  return { label, hint, Pane };
}
