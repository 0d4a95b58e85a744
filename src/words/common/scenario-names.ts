let label = (name: string): string => name;

/** The app shows the bundled cases' scenarios in its own language. Elsewhere a name is shown as it is. */
export function labelScenariosBy(labelOf: (name: string) => string): void {
  label = labelOf;
}

/** A scenario's name as a sentence shows it. */
export function shown(name: string): string {
  return label(name);
}
