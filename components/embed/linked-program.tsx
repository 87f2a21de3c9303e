import { type ReactNode, useMemo } from "react";
import { type ExampleSource, useExample } from "../example/use-example";
import { Workbench } from "../example/workbench";
import { linkAt, useHash } from "../playground/address";
import { Notice } from "../ui/notice";
import { useIsHydrated } from "../ui/use-is-hydrated";

const noProgram = "There is no program in this address. Press Share on an example to get the code for a frame.";

/** The program of the share link whose fragment is in the address. */
export function LinkedProgram(): ReactNode {
  const hash = useHash();
  const { source, problem } = useMemo(() => linkAt(hash, hash && location.search), [hash]);
  if (!useIsHydrated()) return null;
  if (!source) return <Notice isError>{problem ?? noProgram}</Notice>;
  return <Bench key={source.id} source={source} problem={problem} />;
}

function Bench({ source, problem }: { source: ExampleSource; problem: string | undefined }): ReactNode {
  const model = useExample(source);
  // It has no recording, so even its types take a compiler, which is not fetched until the reader shows interest.
  const check = (): void => void model.session.resume();
  return (
    <div onFocus={check} onClick={check}>
      <Workbench model={model} above={problem && <Notice isError>{problem}</Notice>} />
    </div>
  );
}
