import { Workbox } from 'workbox-window';
import { update, useApp } from './store';

/** Waits for a moment when it covers no other notice and no lecture. */
function offer(run: () => void): void {
  const show = (): void => {
    const { mode, notice } = useApp.getState();
    if (mode === 'present' || notice) return;
    stop();
    const lines = ['Your work is saved. If you leave it for now, it starts the next time that you open Varignon.'];
    update({ notice: { title: 'A new version is ready', lines, action: { label: 'Update now', run }, calm: true } });
  };
  const stop = useApp.subscribe(show);
  show();
}

/** Has the service worker keep this release whole, and offers the next once that too is all here. */
export function keepOffline(): void {
  const worker = new Workbox('./offline-worker.js');
  const reload = (): void => location.reload();
  let [isControlled, accepted] = [Boolean(navigator.serviceWorker.controller), false];
  worker.addEventListener('waiting', () =>
    offer(() => {
      accepted = true;
      worker.messageSkipWaiting();
    }),
  );
  worker.addEventListener('controlling', () => {
    if (accepted) reload();
    // Another tab took the update, and the parts that this one has yet to load are gone.
    else if (isControlled) {
      update({ notice: undefined });
      offer(reload);
    }
    isControlled = true;
  });
  worker.register().catch(() => undefined);
}
