import {
  type ComponentProps,
  type CSSProperties,
  type ReactNode,
  useCallback,
  useInsertionEffect,
  useMemo,
  useRef,
  useState,
} from "react";
import { withText } from "@/lib/program/edits";
import { withoutDeclarations } from "@/lib/reader/editor/conceal";
import { CodeEditor } from "../code/code-editor";
import { useIsHydrated } from "../ui/use-is-hydrated";

/**
 * The editor, which is given no types and none of the lines that declare mistakes while a question covers the example.
 * Hiding them would leave gaps in the line numbers, and a screen reader would still read them from the text field.
 * The HTML keeps them for readers with no script, and the stylesheet hides them from the rest.
 */
export function CoverableEditor({
  isCovered,
  ...props
}: ComponentProps<typeof CodeEditor> & { isCovered?: boolean }): ReactNode {
  const { files, file, guide, recorded } = props;
  const isHydrated = useIsHydrated();
  const concealed = useMemo(() => {
    const original = recorded.find(({ name, text }) => name === file.name && text === file.text);
    return isCovered && original && guide ? { ...withoutDeclarations(original, guide), original } : undefined;
  }, [isCovered, recorded, file, guide]);

  // Lines that were reused for other text would count as having moved.
  const [startedConcealed] = useState(!!concealed?.removed);

  // Monaco keeps one function for as long as it lives, and calls it from layout effects.
  const latest = useRef(concealed);
  useInsertionEffect(() => void (latest.current = concealed));
  const shownFiles = useCallback(() => {
    const { original, file } = latest.current ?? {};
    const isUnedited = files().some(({ name, text }) => name === original?.name && text === original.text);
    return file && isUnedited ? withText(files(), file.name, file.text) : files();
  }, [files]);

  const covering = concealed &&
    isHydrated && { file: concealed.file, recorded: [concealed.file], guide: concealed.guide, types: undefined };
  return (
    <div className="coverable" style={concealed && ({ "--concealed-rows": concealed.removed } as CSSProperties)}>
      <CodeEditor key={String(startedConcealed && isHydrated)} {...props} {...covering} files={shownFiles} />
    </div>
  );
}
