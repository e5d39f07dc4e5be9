import { useEffect, type ComponentType } from 'react';
import { create } from 'zustand';
import { notify } from '../../state/notices.ts';

/** A component whose code is fetched when it is first shown. A failed fetch leaves the editor up. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
  onFailure?: () => void,
): ComponentType<Props> {
  const useLoaded = create<{ readonly Component?: ComponentType<Props> }>(() => ({}));
  function fail(): void {
    notify('That part of the editor could not be loaded. Check the connection, then reload.', {
      tone: 'error',
    });
    onFailure?.();
  }
  return function OnDemand(props) {
    const { Component } = useLoaded();
    useEffect(
      () => void load().then((loaded) => useLoaded.setState({ Component: loaded }), fail),
      [],
    );
    return Component ? <Component {...props} /> : null;
  };
}
