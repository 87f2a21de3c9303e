// A check returns a new schema, so a dropped min() lets anything through.
import { z } from "zod";

const password = z.string().max(64);

// Try moving .min(12) into the chain above.
// @warns discarded-result
password.min(12);

console.log(password.safeParse("abc").success);
