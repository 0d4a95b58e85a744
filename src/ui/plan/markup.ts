import { escapeXml, tag } from '../export/svg';

/** An element that holds plain text. */
export function words(name: string, content: string): string {
  return tag(name, {}, escapeXml(content));
}

export function each(name: string, contents: readonly string[]): string {
  return contents.map((content) => words(name, content)).join('');
}

export function section(title: string, inner: string): string {
  return tag('section', {}, words('h2', title) + inner);
}
