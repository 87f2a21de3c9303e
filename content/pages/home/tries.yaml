- file: branches.ts
  replace:
    'active.where("trial")': 'active.clone().where("trial")'
  shows: ["another object Query #3"]
