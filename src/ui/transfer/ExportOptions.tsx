import { TILE_SIZES } from '../../formats/exporter.ts';
import { suitsPhaser, useExportChoices } from '../../state/transfer/export.ts';
import { NumberField } from '../kit/index.ts';

interface TickProps {
  readonly label: string;
  readonly choice: 'forPlayers' | 'hasGrid' | 'withGame';
}

function Tick({ label, choice }: TickProps) {
  const isOn = useExportChoices((choices) => choices[choice]);
  const toggle = (): void => useExportChoices.setState({ [choice]: !isOn });
  return (
    <label className="transfer-tick">
      <input type="checkbox" checked={isOn} onChange={toggle} />
      {label}
    </label>
  );
}

/** The settings that matter to the chosen format. */
export function ExportOptions() {
  const { exporter, tileSize } = useExportChoices();
  const { settings } = exporter;
  return (
    <>
      {suitsPhaser(exporter) && <Tick label="Add a Phaser game that plays it" choice="withGame" />}
      {settings.includes('forPlayers') && <Tick label="For players" choice="forPlayers" />}
      {settings.includes('hasGrid') && <Tick label="Grid" choice="hasGrid" />}
      {settings.includes('tileSize') && (
        <NumberField
          label="Pixels a tile"
          value={tileSize}
          min={TILE_SIZES.least}
          max={TILE_SIZES.most}
          onChange={(pixels) => useExportChoices.setState({ tileSize: pixels })}
        />
      )}
    </>
  );
}
