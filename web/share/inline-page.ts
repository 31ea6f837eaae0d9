// The page as one HTML file. The build makes dist/pathcolor.html with it, and Share the download.
export const savedId = "pathcolor-saved";

/** `script` must hold neither "</script" nor "<!--". */
export function inlinePage(template: string, script: string, saved?: object): string {
  // Without "<", no label can end the element or change how it is parsed.
  const json = JSON.stringify(saved)?.replaceAll("<", "\\u003c");
  const data = json ? `<script type="application/json" id="${savedId}">${json}</script>` : "";
  return template.replace(
    '<script src="page.js"></script>',
    () => `${data}<script>${script}</script>`,
  );
}

/** The byte-order mark wins over whatever charset a host declares. */
export const scriptFile = (script: string): string => `\ufeff${script}`;
