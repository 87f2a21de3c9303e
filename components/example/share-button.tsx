import { type ReactNode, useContext, useState } from "react";
import { basePath } from "@/lib/engine/browser/base-path";
import { sizeProblem } from "@/lib/program/files";
import { CopyButton } from "../ui/copy-button";
import { InEmbed } from "../ui/in-embed";
import type { ExampleModel } from "./use-example";

/** Copies a URL for the code as it stands, and then offers the HTML that shows it in a frame. */
export function ShareButton({ model, isPlayground }: { model: ExampleModel; isPlayground: boolean }): ReactNode {
  const { source, state, isEdited } = model;
  const [hasShared, setHasShared] = useState(false);
  const isEmbedded = useContext(InEmbed);
  const site = (): string => location.origin + basePath;

  async function fragment(): Promise<string> {
    const tooBig = sizeProblem(state.files);
    if (tooBig) throw new Error(tooBig);
    return (await import("@/lib/reader/share/encode")).encodeShareUrl(state.files);
  }

  async function shareUrl(): Promise<string> {
    setHasShared(true);
    if (isEdited || isPlayground || isEmbedded) return `${site()}/playground/${await fragment()}`;
    return `${location.origin}${location.pathname}#${source.anchor}`;
  }

  async function snippet(): Promise<string> {
    const { embedSnippet, hasEmbedPage } = await import("@/lib/reader/share/embed");
    const place = !isEdited && hasEmbedPage(source.id) ? `${encodeURI(source.id)}/` : await fragment();
    return embedSnippet(site(), place, state.files[0]!.text);
  }

  return (
    <>
      {hasShared && (
        <CopyButton text={snippet} done="HTML for a frame copied">
          Embed
        </CopyButton>
      )}
      <CopyButton text={shareUrl} done="Link copied">
        Share
      </CopyButton>
    </>
  );
}
