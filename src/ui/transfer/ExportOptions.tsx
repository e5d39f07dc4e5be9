import { TILE_SIZES } from '../../formats/exporter.ts';
import { changeSettings, suitsPhaser, useExportChoices } from '../../state/transfer/export.ts';
import { Checkbox, NumberField } from '../kit/index.ts';

const TICKS = [
  ['forPlayers', 'For players'],
  ['hasGrid', 'Grid'],
  ['hasNumbers', 'Room numbers'],
  ['savesInk', 'Save ink'],
  ['withStarter', 'Add a starter project that plays it'],
] as const;

/** The settings that matter to the chosen format. */
export function ExportOptions() {
  const { exporter, settings, withGame } = useExportChoices();
  return (
    <>
      {suitsPhaser(exporter) && (
        <Checkbox
          label="Add a Phaser game that plays it"
          checked={withGame}
          onChange={(isOn) => useExportChoices.setState({ withGame: isOn })}
        />
      )}
      {exporter.settings.includes('tileSize') && (
        <NumberField
          label="Pixels a tile"
          value={settings.tileSize}
          min={TILE_SIZES.least}
          max={TILE_SIZES.most}
          onChange={(tileSize) => changeSettings({ tileSize })}
        />
      )}
      <div className="export-ticks">
        {TICKS.filter(([setting]) => exporter.settings.includes(setting)).map(
          ([setting, label]) => (
            <Checkbox
              key={setting}
              label={label}
              checked={settings[setting]}
              onChange={(isOn) => changeSettings({ [setting]: isOn })}
            />
          ),
        )}
      </div>
    </>
  );
}
