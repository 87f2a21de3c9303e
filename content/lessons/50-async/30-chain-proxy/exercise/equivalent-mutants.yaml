"get: `${String(name)} cannot be a step here` → `${String(name)} cannot be a step herex`": The message still names the step.
