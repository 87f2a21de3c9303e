import {
  type CSSProperties,
  type ReactNode,
  useEffect,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import type { HighlightedFile } from "@/lib/course/page";
import type { EditorHandle, EditorKit } from "@/lib/reader/editor/types";
import type { Files } from "@/lib/program/files";
import { PlainEditor } from "./plain-editor";
import type { EditorProps } from "./types";

interface CodeEditorProps extends EditorProps {
  recorded: readonly HighlightedFile[];
  /** Given when Monaco should take over. */
  kit: EditorKit | undefined;
  /** The newest text, which can be ahead of the last render. */
  files(): Files;
}

const never = (): (() => void) => () => {};

export function CodeEditor({ kit, files, recorded, ...props }: CodeEditorProps): ReactNode {
  const { file, types, typesAreFresh, marked, jump } = props;
  const host = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLTextAreaElement>(null);
  const [monaco, setMonaco] = useState<EditorHandle>();
  const isHydrated = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );

  const onChange = useEffectEvent(props.onChange);
  const onPoint = useEffectEvent(props.onPoint);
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
      onChange: (name, text) => onChange(name, text),
      onPoint: (offset) => onPoint(offset),
    });
    takeOver(handle);
    return () => {
      setMonaco(undefined);
      handle.dispose();
    };
  }, [kit, files]);

  useLayoutEffect(() => monaco?.show(file.name), [monaco, file]);
  useLayoutEffect(() => {
    // Between an edit and its types, Monaco moves the old marks along with the text.
    if (typesAreFresh || !types) monaco?.annotate(types);
  }, [monaco, file.name, types, typesAreFresh]);
  useEffect(() => monaco?.mark(marked), [monaco, file.name, marked]);
  const select = useEffectEvent((start: number, end: number) => monaco?.select(start, end));
  useEffect(() => jump && select(jump.start, jump.end), [jump]);

  return (
    <div className="code-editor" style={{ "--lines": file.text.split("\n").length } as CSSProperties}>
      {!monaco && <PlainEditor {...props} recorded={recorded} isEditable={isHydrated} field={field} />}
      <div className="monaco-host" ref={host} />
    </div>
  );
}
