import type { ReactNode } from "react";
import { metadataOf } from "@/components/lesson/article";
import { Playground } from "@/components/playground/playground";
import { readPlayground } from "@/lib/course/build/generated";

export const metadata = metadataOf({
  title: "Playground",
  description: "Write and run TypeScript, and see what each link of each chain returns.",
});

export default function PlaygroundPage(): ReactNode {
  return (
    <main id="content">
      <h1 className="visually-hidden">Playground</h1>
      <Playground starter={readPlayground()} />
    </main>
  );
}
