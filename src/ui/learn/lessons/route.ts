export function linkOf(lesson: number): string {
  return `#learn/${lesson}`;
}
