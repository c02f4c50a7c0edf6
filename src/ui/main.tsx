// These come first, so that in the single file too a mode's own styles follow them and win.
import './styles/fonts.css';
import './styles/base.css';
import './styles/layout.css';
import './styles/diagram.css';
import './styles/panel.css';
import './styles/question.css';
import './styles/dialog.css';
import './styles/editor.css';
import './styles/tool-groups.css';
import './styles/side-panel.css';
import { StrictMode, Suspense } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { startAutosave } from './autosave';
import { openFromAddress } from './opening';
import { Safety } from './Safety';
import { takeUpCarried } from './sharing/own-page';

// A canvas does not repaint when a font arrives, so the first drawing waits for it.
const fonts = ['', 'italic '].map((style) => document.fonts.load(`${style}17px "STIX Two Text"`, 'Rφ'));

Promise.allSettled(fonts).then(async () => {
  const root = document.getElementById('root');
  if (!root) return;
  takeUpCarried();
  await openFromAddress(true);
  startAutosave();
  createRoot(root).render(
    <StrictMode>
      <Safety>
        <Suspense>
          <App />
        </Suspense>
      </Safety>
    </StrictMode>,
  );
});

// The single file has no files to keep for when there is no network, and an embedded view stores nothing.
if (import.meta.env.MODE === 'production' && !new URLSearchParams(location.hash.slice(1)).has('embed'))
  addEventListener('load', async () => navigator.serviceWorker && (await import('./updates')).keepOffline());
