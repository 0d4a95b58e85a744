import { escapeXml, tag } from '../export/svg';
import style from './report.css?raw';
import { text } from './text';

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

/** One HTML file that needs nothing else, and has no script. */
export function reportPage(title: string, body: readonly string[]): string {
  const head = [
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    '<meta name="generator" content="Openpoint report 1">',
    words('title', title),
    tag('style', {}, style),
  ];
  const page = tag('head', {}, head.join('\n')) + tag('body', {}, tag('main', {}, body.join('\n')));
  return `<!doctype html>\n${tag('html', { lang: text.language }, page)}\n`;
}

/** What must be read before the first switch is moved. */
export function cautions(lines: readonly string[]): string {
  return lines.map((line) => tag('p', {}, words('strong', line))).join('');
}
