- id: this-u
  file: lost-in-map.ts
  replace:
    "=> U): List<U>": "=> U): this<U>"
  problems: [TS1005, TS1128, TS1144, TS2304, TS2532, missing-return-this]
  throws: SyntaxError
  result: It is a syntax error.

- id: not-pageable
  file: mixins.ts
  replace:
    "pageable(sortable(Query))": "sortable(Query)"
  problems: [TS2339]
  throws: TypeError
  result: "`limit`, the one step that came from that mixin."

- id: unknown
  file: mixins.ts
  replace:
    "any[]": "unknown[]"
  problems: [TS2339, TS2417, TS2510, TS2545]
  result: No. A mixin whose arguments are `unknown[]` is TS2545.

- id: fewer
  file: too-deep.ts
  replace:
    "\n  .ask(\"q31\").ask(\"q32\").ask(\"q33\").ask(\"q34\").ask(\"q35\").ask(\"q36\")": ""
  shows: ["29 questions"]
  result: Thirty questions compile, until someone adds a few more.

- id: cheaper
  file: too-deep.ts
  replace:
    "Flat<Omit<T, Id> & Record<Id, string>>": "T & Record<Id, string>"
  shows: ["35 questions"]
  result: All 36 questions compile.

- id: never-asked
  file: too-deep.ts
  replace:
    "Flat<Omit<T, Id> & Record<Id, string>>": "T & Record<Id, string>"
    'hide("q7")': 'hide("q99")'
  problems: [TS2345]
  result: Yes. With the cheaper step, `q99` is still refused.

- id: bare-any
  file: mixins.ts
  replace:
    "any[]": any
  result: "Yes, `...args: any` compiles too."
