import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { normalizeBasePath } from "./scripts/server/base-path.js";

const basePath = normalizeBasePath(process.env.BASE_PATH);
// Written by `npm run build` and `npm run dev` before they start Next.
const assets = JSON.parse(readFileSync(new URL(".generated/assets.json", import.meta.url), "utf8"));

/** @type {import("next").NextConfig} */
const config = {
  // With "export", the development server refuses a lesson that was added after it listed the routes.
  output: process.env.NODE_ENV === "development" ? undefined : "export",
  // The build copies from here to the folder that --out names. Next would empty that one.
  ...(process.env.RETURN_THIS_OUT && { distDir: ".cache/export" }),
  trailingSlash: true,
  basePath,
  env: {
    NEXT_PUBLIC_BASE_PATH: basePath,
    // The packages' files have an index of their own, which is fetched when a program imports one.
    NEXT_PUBLIC_ENGINE_ASSETS: JSON.stringify(assets, (name, value) =>
      /(Code|Types)$/.test(name) ? undefined : value,
    ),
  },
  // `npm test` checks the types; a reader who only starts the site need not wait for it.
  typescript: { ignoreBuildErrors: true },
  // Turbopack follows no symbolic link out of this folder, and an installed package's workspace links to its dependencies.
  turbopack: { root: process.env.RETURN_THIS_SHARED_ROOT ?? import.meta.dirname },
  allowedDevOrigins: process.env.RETURN_THIS_DEV_HOSTS?.split(","),
  devIndicators: false,
  agentRules: false,
  experimental: {
    // Next would otherwise look for newer versions of itself on the network.
    agentUpgrade: false,
    // Next leaves one core free, which on a machine with two halves the speed of writing the pages.
    cpus: Math.max(Math.min(availableParallelism(), 2), availableParallelism() - 1),
    // Saves the first paint a round trip, and lets it happen before the scripts arrive.
    inlineCss: true,
    // A few large scripts, each minified whole, compress better than many small ones.
    turbopackMinifyBeforeChunking: false,
    turbopackChunking: { minChunkSize: 150_000, maxMergeChunkSize: 330_000 },
    turbopackMangleExportNames: process.env.NODE_ENV !== "development",
    // They would map only the server's code, which an export leaves behind.
    turbopackSourceMaps: process.env.NODE_ENV === "development",
  },
};

export default config;
