import './tokens.css';
import './controls.css';
import './overlays.css';
import './tabs.css';

export { Button, IconButton } from './Button.tsx';
export { CommandButton } from './CommandButton.tsx';
export { Dialog } from './Dialog.tsx';
export { Keys } from './Keys.tsx';
export { Menu, MenuItem, MenuSeparator } from './Menu.tsx';
export { NumberField } from './NumberField.tsx';
export { onDemand } from './on-demand.tsx';
export { Popover } from './Popover.tsx';
export { Select, type SelectOption } from './Select.tsx';
export { Slider } from './Slider.tsx';
export { Tabs } from './Tabs.tsx';
export { Toasts } from './Toasts.tsx';
export { Tooltip } from './Tooltip.tsx';
export { useMedia } from './use-media.ts';
