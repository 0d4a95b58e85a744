let frame: HTMLIFrameElement | undefined;

/** Opens the browser's print dialog for a document of its own. The frame stays, as some browsers print late. */
export function printHtml(html: string): void {
  frame?.remove();
  const next = document.createElement('iframe');
  next.setAttribute('sandbox', 'allow-same-origin allow-modals');
  next.style.cssText = 'position: fixed; width: 0; height: 0; border: 0; visibility: hidden';
  next.addEventListener('load', () => next.contentWindow?.print());
  next.srcdoc = html;
  frame = document.body.appendChild(next);
}
