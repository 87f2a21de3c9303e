/** The sub-path that the site is hosted under, or "" at the root. Next adds it to links; other addresses need it. */
export const basePath = process.env.NEXT_PUBLIC_BASE_PATH ?? "";
