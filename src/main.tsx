import './ui/shell/theme.css';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { hasUnsavedEdits, loadCatalogue } from './state/cases';
import { App } from './ui/shell/App';
import { restoreTheme } from './ui/shell/theme';

restoreTheme();
void loadCatalogue();

addEventListener('beforeunload', (event) => {
  if (hasUnsavedEdits()) event.preventDefault();
});

const root = document.getElementById('root');
if (root) {
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
}
