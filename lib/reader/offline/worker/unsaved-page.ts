import type { Store } from "../store";

/** Shown for a page that is not here when the host cannot be reached, and lists the pages that are. */
export async function unsavedPage(store: Store): Promise<Response> {
  const { titles, documentStart } = store.release;
  const held = await store.held().catch(() => new Set<string>());
  const links = Object.entries(titles)
    .filter(([path]) => held.has(path))
    .map(([path, title]) => `<li><a href="${store.root}${path}">${title}</a></li>`);
  const html = `${documentStart}<title>Not saved for offline use</title></head>
<body><main class="standalone"><article class="prose">
<header><h1>This page is not saved for offline use</h1></header>
<p>The site cannot be reached, and this browser has no copy of the page. Once you are connected, “Save the whole course”
on the Progress page keeps every page for next time.</p>
<p><button type="button" class="button primary" onclick="location.reload()">Try again</button></p>
${links.length > 0 ? `<h2>Pages that work now</h2><ul>${links.join("")}</ul>` : ""}
</article></main><script>addEventListener("online", () => location.reload())</script></body></html>`;
  return new Response(html, { status: 503, headers: { "content-type": "text/html; charset=utf-8" } });
}
