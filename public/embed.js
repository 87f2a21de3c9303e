// For a page that shows examples in frames: it gives each frame the height that its example reports.
addEventListener("message", ({ source, data }) => {
  if (data?.type !== "return-this:height" || typeof data.height !== "number") return;
  for (const frame of document.querySelectorAll("iframe"))
    if (frame.contentWindow === source) frame.style.height = `${data.height}px`;
});
