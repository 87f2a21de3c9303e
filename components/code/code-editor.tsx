import {
  type CSSProperties,
  type ReactNode,
  type Ref,
  useEffect,
  useImperativeHandle,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from "react";
import type { HighlightedFile } from "@/lib/course/page";
import { noGuide, rowOf } from "@/lib/reader/editor/line-guide";
import type { EditorHandle, EditorKit } from "@/lib/reader/editor/types";
import type { Assist, Definition } from "@/lib/report/assist";
import type { Files } from "@/lib/program/files";
import { useIsHydrated } from "../ui/use-is-hydrated";
import { FoldButtons, useFolds } from "./folds";
import { PlainEditor } from "./plain-editor";
import type { EditorProps } from "./types";

interface CodeEditorProps extends Omit<EditorProps, "guide"> {
  guide?: EditorProps["guide"];
  recorded: readonly HighlightedFile[];
  /** Given when Monaco should take over. */
  kit: EditorKit | undefined;
  /** The newest text, which can be ahead of the last render. */
  files(): Files;
  assist: Assist;
  onFiles(files: Files): void;
  onDefinition?(found: Definition | undefined): void;
  /** Monaco, once it has taken over. */
  handle?: Ref<EditorHandle | undefined>;
}

export function CodeEditor({
  kit,
  files,
  assist,
  handle: ref,
  recorded,
  guide: given = noGuide,
  ...props
}: CodeEditorProps): ReactNode {
  const { file, types, typesAreFresh, marked, jump } = props;
  const { guide, unfold } = useFolds(given, jump);
  const host = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [monaco, setMonaco] = useState<EditorHandle>();
  const isHydrated = useIsHydrated();

  const onChange = useEffectEvent(props.onChange);
  const onPoint = useEffectEvent(props.onPoint);
  const onFiles = useEffectEvent(props.onFiles);
  const onPaste = useEffectEvent(props.onPaste);
  const onDefinition = useEffectEvent((found: Definition | undefined) => props.onDefinition?.(found));
  const goesToDefinitions = props.onDefinition !== undefined;
  useImperativeHandle(ref, () => monaco, [monaco]);
  const takeOver = useEffectEvent((handle: EditorHandle) => {
    handle.show(file.name);
    const plain = field.current;
    const scroller = plain?.closest(".plain-editor");
    if (plain && plain === document.activeElement) handle.select(plain.selectionStart, plain.selectionEnd);
    if (scroller) handle.scrollTo(scroller.scrollLeft, scroller.scrollTop);
    setMonaco(handle);
  });

  useLayoutEffect(() => {
    if (!kit || !host.current) return;
    const handle = kit.mount(host.current, {
      files,
      assist,
      onFiles: (changed) => onFiles(changed),
      onPaste: (paste) => onPaste(paste),
      onDefinition: goesToDefinitions ? (found) => onDefinition(found) : undefined,
      onChange: (name, text) => onChange(name, text),
      onPoint: (offset, isCursor) => onPoint(offset, isCursor),
    });
    takeOver(handle);
    return () => {
      setMonaco(undefined);
      handle.dispose();
    };
  }, [kit, files, assist, goesToDefinitions]);

  useLayoutEffect(() => monaco?.show(file.name), [monaco, file]);
  useLayoutEffect(() => monaco?.guide(guide), [monaco, file, guide]);
  useLayoutEffect(() => {
    // Between an edit and its types, Monaco moves the old marks along with the text.
    if (typesAreFresh || !types) monaco?.annotate(types);
  }, [monaco, file.name, types, typesAreFresh]);
  useEffect(() => monaco?.mark(marked), [monaco, file.name, marked]);
  const select = useEffectEvent((start: number, end: number) => monaco?.select(start, end));
  useEffect(() => jump && select(jump.start, jump.end), [jump]);

  const lines = file.text.split("\n").length;
  return (
    <div className="code-editor" style={{ "--lines": lines, "--rows": rowOf(lines, guide) } as CSSProperties}>
      {!monaco && (
        <PlainEditor
          {...props}
          guide={guide}
          recorded={recorded}
          isEditable={isHydrated}
          field={field}
          onUnfold={unfold}
        />
      )}
      <div className="monaco-host" ref={host} />
      <FoldButtons guide={guide} onUnfold={unfold} />
    </div>
  );
}
