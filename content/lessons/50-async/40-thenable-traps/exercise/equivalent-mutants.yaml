"#charge: await wait(10) → nothing": The task does not depend on how long this takes.
"#charge: await wait(10) → wait(10)": The task does not depend on how long this takes.
"#charge: 10 → 11": The task does not depend on how long this takes.
"withShipping: await wait(10) → nothing": The task does not depend on how long this takes.
"withShipping: await wait(10) → wait(10)": The task does not depend on how long this takes.
"withShipping: 10 → 11": The task does not depend on how long this takes.
