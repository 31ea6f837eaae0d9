// Modules that the build supplies as text: see scripts/build-site.ts.

declare module "*.html" {
  const text: string;
  export default text;
}

declare const pageStyles: string;
declare const elementStyles: string;
/** The text of each file of the site but page.js, by its name. */
declare const siteFiles: Record<string, string>;
