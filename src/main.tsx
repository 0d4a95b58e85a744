import './ui/shell/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { loadCatalogue } from './state/cases';
import { isBusy } from './state/record/part';
import { useRecords } from './state/record/store';
import { saveNow, startAutosave } from './state/autosave';
import { hurry, useStorage } from './state/storage/slots';
import { App } from './ui/shell/App';
import { listenForFiles } from './ui/kit/intake';
import { restoreLanguage } from './ui/shell/language';
import { listenForLinks, openLink } from './ui/shell/links';
import { keepOffline } from './ui/shell/offline';
import { restoreTheme } from './ui/kit/theme';

restoreTheme();
restoreLanguage();
startAutosave();
listenForFiles();
listenForLinks();
void openLink().finally(() => void loadCatalogue().finally(keepOffline));

document.addEventListener('visibilitychange', hurry);
addEventListener('beforeunload', (event) => {
  saveNow();
  hurry();
  const busy = [...useRecords.getState().records.values()].some(isBusy);
  if (busy || useStorage.getState().pending) event.preventDefault();
});

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
