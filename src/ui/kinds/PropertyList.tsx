import { Plus, Trash2 } from 'lucide-react';
import { renameProperty } from '../../model/edit-kinds.ts';
import {
  PROPERTY_TYPES,
  type Kind,
  type Property,
  type PropertyType,
  type PropertyValue,
} from '../../model/tiles.ts';
import { whyNoValue } from '../../model/validate-kinds.ts';
import { attempt, refuse } from '../../state/tools/explain.ts';
import { Button, IconButton, NameField, Select } from '../kit/index.ts';
import { TextField, ValueField } from './ValueField.tsx';

const TYPES: Readonly<Record<PropertyType, { label: string; value: PropertyValue }>> = {
  text: { label: 'Text', value: '' },
  integer: { label: 'Whole number', value: 0 },
  number: { label: 'Number', value: 0 },
  boolean: { label: 'Yes or no', value: false },
  choice: { label: 'Choice', value: 'A' },
};
const TYPE_OPTIONS = PROPERTY_TYPES.map((type) => ({ value: type, label: TYPES[type].label }));

/** It keeps its value if the new type can hold it. */
function withType({ options: _options, ...property }: Property, type: PropertyType): Property {
  const first = String(property.value) || 'A';
  if (type === 'choice') return { ...property, type, value: first, options: [first] };
  const typed = { ...property, type };
  return whyNoValue(typed, typed.value) ? { ...typed, value: TYPES[type].value } : typed;
}

interface PropertyRowProps {
  readonly kind: Kind;
  readonly property: Property;
  readonly onChange: (property: Property | null) => void;
}

function PropertyRow({ kind, property, onChange }: PropertyRowProps) {
  const { name, type, value, options } = property;
  function setOptions(text: string): void {
    const listed = [
      ...new Set(
        text
          .split(',')
          .map((option) => option.trim())
          .filter(Boolean),
      ),
    ];
    if (listed.length === 0) return refuse('A choice needs at least one option.');
    onChange({
      ...property,
      options: listed,
      value: listed.includes(String(value)) ? value : listed[0]!,
    });
  }
  return (
    <div className="property-row" role="group" aria-label={name}>
      <NameField
        label="Property name"
        name={name}
        onRename={(wanted) =>
          wanted !== name &&
          attempt('Rename property', (dungeon) => renameProperty(dungeon, kind.char, name, wanted))
        }
      />
      <Select
        label="Type"
        hideLabel
        opensOnKeys
        value={type}
        options={TYPE_OPTIONS}
        onChange={(chosen) => onChange(withType(property, chosen))}
      />
      <ValueField
        label="Usual value"
        property={property}
        value={value}
        onChange={(usual) => onChange({ ...property, value: usual })}
      />
      <IconButton label="Remove property" icon={Trash2} onClick={() => onChange(null)} />
      {type === 'choice' && (
        <div className="field property-options">
          <span className="field-label" aria-hidden>
            Options, with commas between
          </span>
          <TextField label="Options" text={options?.join(', ') ?? ''} onChange={setOptions} />
        </div>
      )}
    </div>
  );
}

interface PropertyListProps {
  readonly kind: Kind;
  readonly onChange: (properties: readonly Property[]) => void;
}

export function PropertyList({ kind, onChange }: PropertyListProps) {
  const { properties = [] } = kind;
  function add(): void {
    let number = properties.length + 1;
    while (properties.some(({ name }) => name === `property${number}`)) number++;
    onChange([...properties, { name: `property${number}`, type: 'integer', value: 0 }]);
  }
  return (
    <>
      <h3 className="section-title">Properties</h3>
      {properties.map((property, at) => (
        <PropertyRow
          key={at}
          kind={kind}
          property={property}
          onChange={(changed) =>
            onChange(changed ? properties.with(at, changed) : properties.toSpliced(at, 1))
          }
        />
      ))}
      <div className="kind-row">
        <Button icon={Plus} onClick={add}>
          Add property
        </Button>
        <span className="muted">
          Fields for your game. One placed thing can have its own values.
        </span>
      </div>
    </>
  );
}
