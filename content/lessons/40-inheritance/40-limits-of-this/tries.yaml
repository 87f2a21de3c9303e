- file: lost-in-map.ts
  replace:
    "=> U): List<U>": "=> U): this<U>"
  problems: [TS1005, TS1128, TS1144, TS2304, TS2532, missing-return-this]
  throws: SyntaxError

- file: mixins.ts
  replace:
    "pageable(sortable(Query))": "sortable(Query)"
  problems: [TS2339]
  throws: TypeError

- file: mixins.ts
  replace:
    "any[]": "unknown[]"
  problems: [TS2339, TS2417, TS2510, TS2545]

- file: too-deep.ts
  replace:
    '.ask("q31").ask("q32").ask("q33").ask("q34").ask("q35").ask("q36")': ""
  shows: ["29 questions"]

- file: too-deep.ts
  replace:
    "Flat<Omit<T, Id> & Record<Id, string>>": "T & Record<Id, string>"
  shows: ["35 questions"]

- file: too-deep.ts
  replace:
    "Flat<Omit<T, Id> & Record<Id, string>>": "T & Record<Id, string>"
    'hide("q7")': 'hide("q99")'
  problems: [TS2345]
