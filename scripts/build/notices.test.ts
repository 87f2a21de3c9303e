import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../server/fixtures/folder";
import { compiledIn } from "./compiled-in";
import { thirdPartyNotices } from "./notices";

const template = /[<[{](year|yyyy|owner|copyright holder|name of)|YEAR by AUTHOR|Internet \w+ Consortium/i;

/** The notice of a package that holds nothing but this manifest. */
function noticeOf(name: string, manifest = {}) {
  const file = `node_modules/${name}/package.json`;
  return thirdPartyNotices([path.join(temporaryFolder({ [file]: JSON.stringify(manifest) }), file)]);
}

test("the notices are those of the packages whose files were bundled", () => {
  const manifest = (license: string, more = {}) => JSON.stringify({ version: "1.2.3", license, ...more });
  const root = temporaryFolder({
    "node_modules/@acme/mail/package.json": manifest("MIT", { repository: "git+https://bot:secret@git.example/mail" }),
    "node_modules/@acme/mail/LICENSE.md": "Acme's terms",
    "node_modules/@acme/mail/ThirdPartyNotices.txt": "Acme's debts",
    "node_modules/@acme/mail/dist/a.js.LICENSE.txt": "Packed before",
    "node_modules/@acme/mail/node_modules/bare/package.json": manifest("(MPL-2.0 OR Nonsense)", { author: "Ada" }),
    "node_modules/unused/LICENSE": "Never shipped",
  });
  const bundled = ["dist/a.js", "dist/b.js", "node_modules/bare/index.js"].map(
    (file) => `node_modules/@acme/mail/${file}`,
  );
  const notices = thirdPartyNotices([...bundled, "sdk/index.ts"].map((file) => path.join(root, file)));

  expect(notices.match(/^.* 1\.2\.3 .*$/gm)).toEqual(["@acme/mail 1.2.3 (MIT)", "bare 1.2.3 ((MPL-2.0 OR Nonsense))"]);
  expect(notices).toMatch(/https:\/\/git\.example\/mail[^]*Acme's terms[^]*Acme's debts[^]*Packed before/);
  expect(notices).toMatch(/Copyright \(c\) Ada[^]*Mozilla Public License Version 2\.0/);
  for (const absent of ["Never shipped", "secret", root]) expect(notices).not.toContain(absent);
});

test.each(["MIT", "ISC", "0BSD", "BSD-2-Clause", "BSD-3-Clause", "Apache-2.0", "GPL-3.0-only", "(MIT OR CC0-1.0)"])(
  "a package under %s with no licence file gets its author in place of the template",
  (license) => {
    const notice = noticeOf("bare", { license, author: { name: "Ada $& Co" } });
    expect(notice.match(/^Copyright \(c\) Ada \$& Co$/gm)).toHaveLength(1);
    expect(notice).toMatch(/warrant/i);
    expect(notice).not.toMatch(template);
    expect(noticeOf("bare", { license })).not.toMatch(template);
  },
);

test.each(Object.entries(compiledIn))(
  "each part of %s has its copyright line, its terms and no template",
  (name, parts) => {
    const sections = noticeOf(name).split("\nIt includes ").slice(1);
    expect(sections).toHaveLength(parts.length);
    parts.forEach(([part, licence, copyright], index) => {
      expect(sections[index], part).toContain(copyright);
      expect(sections[index], part).not.toMatch(template);
      if (licence !== "public domain") expect(sections[index], part).toMatch(/warrant/i);
    });
  },
);

test("every package in basedpyright's source map has an entry", () => {
  const map = new URL("../../node_modules/browser-basedpyright/dist/pyright.worker.js.map", import.meta.url);
  const sources: string[] = JSON.parse(readFileSync(map, "utf8")).sources;
  const packages = new Set(sources.flatMap((file) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(file)?.[1] ?? []));
  const listed = compiledIn["browser-basedpyright"]!.map(([name]) => name.split(" ")[0]);
  expect(packages).toContain("vscode-jsonrpc");
  expect(listed).toEqual(expect.arrayContaining([...packages]));
});
