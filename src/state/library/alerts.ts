import { create } from 'zustand';

export interface AlertAction {
  readonly label: string;
  readonly run: () => void;
}

/** Something that happened to stored work. Unlike a notice, it stays until it is dealt with. */
export interface StorageAlert {
  /** The dungeon that it is about. */
  readonly id: string;
  readonly title: string;
  readonly text: string;
  readonly actions: readonly AlertAction[];
}

export const useAlerts = create<{ readonly alerts: readonly StorageAlert[] }>(() => ({
  alerts: [],
}));

export function dismissAlert(id: string): void {
  useAlerts.setState(({ alerts }) => ({ alerts: alerts.filter((alert) => alert.id !== id) }));
}

export function raiseAlert(alert: StorageAlert): void {
  dismissAlert(alert.id);
  useAlerts.setState(({ alerts }) => ({ alerts: [...alerts, alert] }));
}
