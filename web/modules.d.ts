// Modules that the build supplies as text: see scripts/build-site.ts.

declare module "*.html" {
  const text: string;
  export default text;
}

declare const pageStyles: string;
