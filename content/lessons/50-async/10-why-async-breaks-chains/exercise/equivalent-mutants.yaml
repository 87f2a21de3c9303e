"attach: 40 → 41": Any delays will do, while a PDF's is the longer.
"attach: 10 → 11": Any delays will do, while a PDF's is the longer.
"send: await wait(10) → nothing": The task does not depend on how long this takes.
"send: await wait(10) → wait(10)": The task does not depend on how long this takes.
"send: 10 → 11": The task does not depend on how long this takes.
