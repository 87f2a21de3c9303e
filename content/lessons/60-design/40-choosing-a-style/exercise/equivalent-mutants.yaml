"limit: `limit() needs a whole number, not ${count}` → `limit() needs a whole number, not ${count}x`": The task leaves the message open.
