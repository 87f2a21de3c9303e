import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../server/fixtures/folder";
import { thirdPartyNotices } from "./notices";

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
  expect(notices).toMatch(/By Ada\.[^]*Mozilla Public License Version 2\.0/);
  for (const absent of ["Never shipped", "secret", root]) expect(notices).not.toContain(absent);
});
