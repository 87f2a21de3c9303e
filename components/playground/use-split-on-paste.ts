import { useEffect } from "react";
import type { Files } from "@/lib/program/files";
import { splitFiles } from "@/lib/program/split-files";
import { messageOf } from "@/lib/reader/session/session";
import type { ExampleModel } from "../example/use-example";

const hasMarker = (files: Files): boolean => files.some(({ text }) => /@filename/i.test(text));

/** Splits a program at `// @filename:` comments that arrive whole. One that is typed key by key is left alone. */
export function useSplitOnPaste({ session, work }: ExampleModel, onTrouble: (message: string) => void): void {
  useEffect(() => {
    let last = session.get().files;
    return session.subscribe(() => {
      const { files, isTyping } = session.get();
      const before = last;
      last = files;
      if (files === before || !isTyping || hasMarker(before) || !hasMarker(files)) return;
      // The editor is in the middle of the edit.
      queueMicrotask(() => {
        try {
          const split = splitFiles(files.find((file) => hasMarker([file]))!.text);
          if (!split) return;
          // The other files, if there are any, are kept to be offered back.
          if (files.length > 1) work.replace(split);
          work.edit(split);
        } catch (error) {
          onTrouble(messageOf(error));
        }
      });
    });
  }, [session, work, onTrouble]);
}
