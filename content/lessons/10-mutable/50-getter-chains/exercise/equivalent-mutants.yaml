"ok: `Unexpected ${this.code}` → `Unexpected ${this.code}x`": Any message that holds the code will do.
"get: `There is no step named ${name}` → `There is no step named ${name}x`": Any message that holds the name will do.
