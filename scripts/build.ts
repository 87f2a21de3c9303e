import { once } from "node:events";
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { noticesFile } from "../lib/course/routes";
import { readyMade } from "../lib/program/node/ready-made";
import { folders } from "./build/folders";
import { generateEngine, recordSite, writeSite } from "./build/generate";
import { startNext } from "./build/next";
import { joinNotices, noticeSections } from "./build/notices";
import { buildServiceWorker } from "./build/offline";
import { pageSources } from "./build/page-sources";
import { checkDestination, publish } from "./build/publish";
import { runScript } from "./build/run-script";
import { sitemap } from "./build/sitemap";
import { loadTeamPackages } from "./build/team-packages";
import { CommandError } from "./server/command.js";
import { compressAhead, precompress } from "./server/precompress.js";
import { buildFlagsHelp, commandFor, readOtherFlags, takeBuildFlags } from "./setup/build-flags.js";
import { addOutsideSources, hashInputs, writeBuildStamp } from "./setup/build-stamp.js";

const usage = `Usage: ${commandFor("build")} [options]

Writes the whole site, for any static host.

${buildFlagsHelp(["content", "base-path", "out"])}`;

await runScript(async () => {
  takeBuildFlags(["content", "base-path", "out"]);
  readOtherFlags(usage, {});
  if (process.env.RETURN_THIS_OUT === path.resolve("out")) delete process.env.RETURN_THIS_OUT;
  const destination = process.env.RETURN_THIS_OUT;
  if (destination) checkDestination(destination, folders.own);
  const isCompressing = !process.env.RETURN_THIS_SKIP_COMPRESSION;
  const inputs = hashInputs();

  console.log("Bundling the editor and the compilers, and recording the examples…");
  await loadTeamPackages();
  const [assets, content] = await Promise.all([
    generateEngine(isCompressing ? compressAhead : undefined),
    recordSite([], true),
  ]);
  const sources = [...new Set([...assets.sources.values()].flat())];
  const hash = addOutsideSources(inputs, sources);
  if (content.failures.length > 0) throw new CommandError(content.failures.map(({ message }) => message).join("\n"));
  for (const note of content.notes) console.log(`Note: ${note.message}`);
  writeSite(content);

  const [status] = await once(startNext(["build"]), "exit");
  if (status !== 0) throw new CommandError("Next could not build the site.");

  console.log("Packing…");
  // Without it, GitHub Pages leaves out the folders that begin with an underscore.
  writeFileSync(path.join(folders.out, ".nojekyll"), "");
  const ofPages =
    readyMade?.pageNotices.map((place) => readyMade!.notices[place]!) ?? noticeSections(await pageSources());
  writeFileSync(
    path.join(folders.out, noticesFile),
    joinNotices([...noticeSections(sources), ...assets.notices, ...ofPages]),
  );
  if (content.identity?.url) writeFileSync(path.join(folders.out, "sitemap.xml"), sitemap(content.identity.url));
  // Next reads these when a hyperlink is followed within the site, and none leads to an embed.
  const embeds = path.join(folders.out, "embed");
  for (const name of readdirSync(embeds, { recursive: true, encoding: "utf8" }))
    if (name.endsWith(".txt")) rmSync(path.join(embeds, name));
  await buildServiceWorker(folders.out);
  if (isCompressing) await precompress(folders.out);
  writeBuildStamp(folders.out, hash);
  if (destination) {
    publish(folders.out, destination);
    rmSync(folders.out, { recursive: true });
  }
  console.log(`The site is in ${destination ?? folders.out}${path.sep}.`);
});
// A failure may have left work going on in the background.
process.exit();
