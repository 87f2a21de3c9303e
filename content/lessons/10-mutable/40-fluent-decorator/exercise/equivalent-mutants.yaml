"remove: `${cell} is empty` → `${cell} is emptyx`": The message still says which cell is empty.
