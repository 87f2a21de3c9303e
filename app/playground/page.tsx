import type { ReactNode } from "react";
import { metadataOf } from "@/components/lesson/article";
import { EarlyFetch } from "@/components/playground/early-fetch";
import { Playground } from "@/components/playground/playground";
import { readPlayground, readPythonPlayground, readStarters } from "@/lib/course/build/generated";
import "./playground.css";

export const metadata = metadataOf({
  title: "Playground",
  description: "Write and run TypeScript or Python, and see what each link of each chain returns.",
});

const blankPython = { id: "playground/python", anchor: "playground", files: [{ name: "main.py", text: "" }] };

export default function PlaygroundPage(): ReactNode {
  return (
    <main id="content">
      <h1 className="visually-hidden">Playground</h1>
      <EarlyFetch />
      <Playground
        drafts={{
          typescript: readPlayground(),
          python: readPythonPlayground() ?? blankPython,
        }}
        starters={readStarters().map((starter) => ({ ...starter, types: [] }))}
      />
    </main>
  );
}
