import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

// This file and the bundle that it is built into both lie two folders below the package.
const PACKAGE_FOLDER = join(fileURLToPath(import.meta.url), '..', '..', '..');

export const CASES_FOLDER = join(PACKAGE_FOLDER, 'public', 'cases');
export const APP_FOLDER = join(PACKAGE_FOLDER, 'dist', 'app');
