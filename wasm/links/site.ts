// Where `pathcolor serve` puts the page, and what the page needs from any host.
export const localHost = "127.0.0.1";
export const localPort = 8416;

export const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src blob:",
  "style-src 'self'",
  "img-src data: blob:",
  "frame-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join("; ");
