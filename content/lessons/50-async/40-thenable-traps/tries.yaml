- file: ran-early.ts
  replace:
    "return new Delete().where(`shop = ${shop}`)": "return { query: new Delete().where(`shop = ${shop}`) }"
    "const query =": "const { query } ="
  shows: ["DELETE FROM orders WHERE shop = 7 AND status = 'draft'"]
  lacks: ["WHERE shop = 7\n"]

- file: twice-or-never.ts
  replace:
    "\nnew Delete()": "\nawait new Delete()"
  shows: ["WHERE shop = 7 AND status = 'expired'"]

- file: proxy-then.ts
  replace:
    "// if (name": "if (name"
  shows: ["event: signedUp", "event: paid"]
