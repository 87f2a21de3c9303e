- id: box
  file: ran-early.ts
  replace:
    "return new Delete().where(`shop = ${shop}`)": "return { query: new Delete().where(`shop = ${shop}`) }"
    "const query =": "const { query } ="
  shows: ["DELETE FROM orders WHERE shop = 7 AND status = 'draft'"]
  lacks: ["WHERE shop = 7\n"]
  result: Only the drafts. The object around the builder has no `then`, so nothing runs early.

- id: await-it
  file: twice-or-never.ts
  replace:
    "\nnew Delete()": "\nawait new Delete()"
  shows: ["WHERE shop = 7 AND status = 'expired'"]
  result: The statement for the expired orders appears at last.

- id: no-then
  file: proxy-then.ts
  replace:
    "// if (name": "if (name"
  shows: ["event: signedUp", "event: paid"]
  result: With no `then`, the proxy is an ordinary value, and both real events arrive.
