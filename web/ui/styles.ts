/**
 * Styles travel inside the script. A constructed sheet needs no file, which a host could serve
 * with the wrong type, and no 'unsafe-inline' in a Content-Security-Policy.
 */
export function addStyles(root: Document | ShadowRoot, css: string): void {
  if (root.adoptedStyleSheets) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  } else {
    // An old browser still gets to read what it lacks.
    const style = Object.assign(document.createElement("style"), { textContent: css });
    (root instanceof Document ? root.head : root).append(style);
  }
}
