import type { Case } from '../../core/model/case';
import { PROFILE_FIELDS } from '../../core/model/profiles';

/** The case has shapes and no bus follows one, so every step is the same. */
export function isUnfollowed({ profiles, buses }: Case): boolean {
  return profiles !== undefined && !buses.some((bus) => PROFILE_FIELDS.some((field) => bus[field]));
}
