import {
  type CSSProperties,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useCallback,
  useMemo,
  useRef,
  useState,
} from "react";
import type { HighlightedFile } from "@/lib/course/page";
import { applyEdits, spanOfLine, type TextEdit, withText } from "@/lib/program/edits";
import type { Files } from "@/lib/program/files";
import type { Span } from "@/lib/program/location";
import { neutralName } from "@/lib/reader/editor/conceal";
import type { EditorHandle } from "@/lib/reader/editor/types";
import type { Definition } from "@/lib/report/assist";
import type { LineGuide } from "@/lib/reader/editor/line-guide";
import type { RunReport } from "@/lib/report/report";
import { momentsOf, tickAfter } from "@/lib/report/chain/moments";
import { ChainPanel } from "../chain/chain-panel";
import { useEditorKit } from "../code/use-editor-kit";
import { OutputPanel } from "../panels/output-panel";
import { type PanelName, PanelTabs } from "../panels/panel-tabs";
import { ProblemsPanel } from "../panels/problems-panel";
import { TypesPanel } from "../panels/types-panel";
import { onDemand } from "../ui/on-demand";
import { CoverableEditor } from "./coverable-editor";
import { layoutOf } from "./layout";
import { Notices } from "./notices";
import { StatusBar } from "./status-bar";
import { Toolbar } from "./toolbar";
import type { ExampleModel } from "./use-example";
import { useFixes } from "./use-fixes";
import { useMendedLabels } from "./use-mended-labels";
import { loadPasting, usePaste } from "./use-paste";
import { useUnknownNames } from "./use-unknown-names";

const UnknownNames = onDemand("A note", async () => (await import("../panels/unknown-names")).UnknownNames);

interface WorkbenchProps {
  model: ExampleModel;
  panel?: PanelName;
  variant?: "exercise" | "playground";
  /** More buttons for the toolbar. */
  actions?: ReactNode;
  /** Shown between the toolbar and the code. */
  above?: ReactNode;
  guide?: LineGuide;
  /** Shown beside the file's name. */
  legend?: ReactNode;
  /** Shown above the panels, or in their place while they are covered. */
  question?: ReactNode;
  isCovered?: boolean;
  /** What the playground adds. */
  workshop?: {
    editor: Ref<EditorHandle | undefined>;
    onDeclaration(found: Definition): void;
    onOtherLanguage(files: Files): void;
    dividers: ReactNode;
  };
  /** Shown under the panels. */
  children?: ReactNode;
}

const noRecording: HighlightedFile[] = [];

/** An editor with its panels: the body of every example, exercise and playground. */
export function Workbench(props: WorkbenchProps): ReactNode {
  const { model, panel = "chain", variant, actions, above, legend, question, isCovered, children } = props;
  const { workshop } = props;
  const { source, session, work, state, activeFile, openFile } = model;
  const { files, run } = state;
  const { unknown, types, chain } = useUnknownNames(state);
  const fixes = useFixes(model);
  const guide = useMendedLabels(model, props.guide);
  const { onPaste, pasteNotice } = usePaste(model, workshop?.onOtherLanguage);
  const root = useRef<HTMLDivElement>(null);
  // Not `useId`, which depends on the place in the tree, and a starter's HTML is made in another place.
  const codeId = `${source.anchor}:code`;
  const [isEngaged, setIsEngaged] = useState(false);
  const { kit, trouble } = useEditorKit(root, isEngaged, session.original.files);
  const [jump, setJump] = useState<Span>();
  const [pointedLink, setPointedLink] = useState<number>();
  const [cursor, setCursor] = useState<{ file: string; offset: number }>();
  const [stepped, setStepped] = useState<{ run: RunReport | undefined; step: number | undefined }>();

  const { rows: codeRows, isTall } = layoutOf(source);
  const typesAreFresh = state.typedFiles === files;
  const runIsFresh = state.unrunChain ? typesAreFresh : state.ranFiles === files;
  const moments = useMemo(() => (chain ? momentsOf(chain) : []), [chain]);
  const rows = useMemo(() => (chain ? [...chain.chains, ...chain.inner].flatMap((group) => group.rows) : []), [chain]);
  const step = stepped?.run === run ? stepped?.step : undefined;
  const markedLink = pointedLink ?? (step === undefined ? undefined : moments[step]?.row.id);
  const stepTo = useCallback((next: number | undefined) => setStepped({ run, step: next }), [run]);
  const currentFiles = useCallback(() => session.get().files, [session]);

  const nameOf = (name: string): string => (isCovered && name === files[0]!.name ? neutralName(name) : name);

  function engage(): void {
    setIsEngaged(true);
    loadPasting().catch(() => {});
  }

  function applyFix(edits: TextEdit[]): void {
    if (typesAreFresh) work.edit(applyEdits(files, edits));
  }

  function goTo(span: Span): void {
    openFile(span.file);
    setJump({ ...span });
  }

  function pointAt(offset: number | undefined, isCursor?: boolean): void {
    if (isCursor && runIsFresh && offset !== undefined) setCursor({ file: activeFile.name, offset });
    const under = rows.filter(
      ({ file, start, end }) => runIsFresh && file === activeFile.name && start <= offset! && offset! <= end,
    );
    setPointedLink(under.sort((a, b) => b.start - a.start)[0]?.id);
  }

  function runCode(): void {
    void session.run();
    // In a narrow playground, the output is under the code.
    if (workshop) root.current!.querySelector(".output")!.scrollIntoView({ block: "nearest" });
  }

  function runOnShortcut(event: KeyboardEvent): void {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    runCode();
  }

  return (
    <div
      ref={root}
      id={source.anchor}
      className={variant ? `example is-${variant}` : "example"}
      role="group"
      aria-label={variant === "exercise" ? "Exercise" : `Example: ${nameOf(files[0]!.name)}`}
      data-example={source.id}
      data-exercise={variant === "exercise" ? source.id : undefined}
      data-state={state.status}
      onKeyDownCapture={runOnShortcut}
    >
      <Toolbar model={model} codeId={codeId} variant={variant} nameOf={nameOf} onRun={runCode} legend={legend}>
        {actions}
      </Toolbar>
      {above}
      {pasteNotice}
      <Notices model={model} />
      <div
        className={`example-body${isTall && variant !== "playground" ? " is-tall" : ""}${isCovered ? " is-covered" : ""}`}
        style={{ "--first-rows": codeRows } as CSSProperties}
      >
        <div className="example-main">
          <div id={codeId} className="example-code" onFocus={engage}>
            <CoverableEditor
              isCovered={isCovered}
              kit={kit}
              files={currentFiles}
              file={activeFile}
              recorded={"run" in source ? source.files : noRecording}
              types={types}
              typesAreFresh={typesAreFresh}
              marked={runIsFresh ? rows.find(({ id }) => id === markedLink) : undefined}
              jump={jump}
              guide={guide}
              onChange={(name, text) => work.edit(withText(currentFiles(), name, text))}
              onPoint={pointAt}
              assist={session.language.assist}
              onFiles={(changed) => work.edit(changed)}
              onPaste={onPaste}
              onDefinition={
                workshop && ((found) => found && (found.text === undefined ? goTo : workshop.onDeclaration)(found))
              }
              handle={workshop?.editor}
            />
          </div>
          <StatusBar
            model={model}
            editorTrouble={trouble}
            isEngaged={isEngaged}
            tabIndents={workshop !== undefined && kit !== undefined}
            isPlayground={variant === "playground"}
          />
        </div>
        <OutputPanel
          state={state}
          upTo={tickAfter(moments, step)}
          onGoTo={(location) => goTo(spanOfLine(files, location))}
        />
        <div className="example-side">
          {question}
          <PanelTabs key={panel} id={`${source.anchor}:`} initial={panel} problemCount={types?.problems.length ?? 0}>
            {{
              chain: (
                <>
                  {unknown.size > 0 && <UnknownNames unknown={unknown} fixes={fixes} onFix={applyFix} />}
                  {(unknown.size === 0 || rows.length > 0) && (
                    <ChainPanel
                      chain={chain}
                      run={run}
                      isStale={!runIsFresh && !state.isTyping}
                      moments={moments}
                      step={step}
                      markedLink={markedLink}
                      cursor={cursor}
                      onStep={stepTo}
                      onPoint={setPointedLink}
                    />
                  )}
                </>
              ),
              types: <TypesPanel types={types} file={activeFile.name} trouble={state.typesTrouble} />,
              problems: (
                <ProblemsPanel
                  problems={types?.problems}
                  fixes={fixes}
                  trouble={state.typesTrouble}
                  showFiles={files.length > 1}
                  onGoTo={goTo}
                  onFix={applyFix}
                />
              ),
            }}
          </PanelTabs>
        </div>
        {workshop?.dividers}
      </div>
      {children}
    </div>
  );
}
