"notIssued: `Invoice ${invoice.number} is already issued.` → `Invoice ${invoice.number} is already issued.x`": The task leaves the message open.
