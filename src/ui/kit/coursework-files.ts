import { holdsCoursework } from '../../state/course/files';
import { showSetWork, useLayout } from './layout';

/** Takes set work and students' files to their screens. False if they are no such thing. `marking`: take any file. */
export async function takeCoursework(files: readonly File[], marking: boolean): Promise<boolean> {
  if (!marking && !(await holdsCoursework(files))) return false;
  const page = await (await import('../../state/course/marking')).takeFiles(files, marking);
  if (page === 'lessons') showSetWork();
  else useLayout.setState({ view: 'learn', learnTab: page, dialog: null });
  return true;
}
