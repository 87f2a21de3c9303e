- id: clone
  file: branches.ts
  replace:
    'active.where("trial")': 'active.clone().where("trial")'
  shows: ["another object Query #3"]
  result: Three. `trials` is now an object of its own, and `active` is left alone.
