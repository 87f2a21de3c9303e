- id: second-address
  file: fix.ts
  replace:
    .subject(: .to("grace@example.com").subject(
  shows: ["To: grace@example.com"]
  result: Both addresses, because each `to` adds a header to the same message.
