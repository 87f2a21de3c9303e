import { editor } from "monaco-editor/editor";
import { tokenKinds } from "../../highlight/tokens";

/** Builds Monaco's theme from the page's own colours, and again whenever the page changes theme. */
export function followPageTheme(): void {
  const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

  function apply(): void {
    const probe = document.body.appendChild(document.createElement("span"));
    const colour = (name: string): string => {
      probe.style.color = `var(--${name})`;
      const channels = getComputedStyle(probe).color.match(/\d+/g) ?? [];
      return `#${channels
        .slice(0, 3)
        .map((channel) => Number(channel).toString(16).padStart(2, "0"))
        .join("")}`;
    };
    const chosen = document.documentElement.dataset.theme;
    editor.defineTheme("page", {
      base: (chosen ? chosen === "dark" : systemIsDark.matches) ? "vs-dark" : "vs",
      inherit: false,
      rules: tokenKinds.map((kind) => ({ token: kind === "plain" ? "" : kind, foreground: colour(`code-${kind}`) })),
      colors: {
        "editor.background": colour("code-surface"),
        "editor.foreground": colour("code-plain"),
        "editorLineNumber.foreground": colour("code-comment"),
        "editorLineNumber.activeForeground": colour("code-comment"),
        "editorError.foreground": colour("error"),
        "editorWarning.foreground": colour("warning"),
        "editorWidget.background": colour("surface"),
        "editorWidget.border": colour("line-strong"),
        focusBorder: colour("accent"),
      },
    });
    editor.setTheme("page");
    probe.remove();
  }

  apply();
  systemIsDark.addEventListener("change", apply);
  new MutationObserver(apply).observe(document.documentElement, { attributeFilter: ["data-theme"] });
}
