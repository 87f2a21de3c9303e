- file: acts-at-the-end.ts
  replace:
    "\n  .room(\"the library\")": ""
    ".send()": '.room("the library").send()'
  shows: ["Mail to Ada: we meet in the library"]
