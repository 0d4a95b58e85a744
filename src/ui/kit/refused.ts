/** A field that refuses its text still holds its old value, and a run must not quietly use that. */
export function focusRefused(form: Element | null): boolean {
  const refused = form?.querySelector<HTMLElement>('[aria-invalid="true"]');
  refused?.focus();
  return Boolean(refused);
}
