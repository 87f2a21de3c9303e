"use client";

import type { ReactNode } from "react";
import type { RecordedExample } from "@/lib/course/page";
import type { PanelName } from "../panels/panel-tabs";
import { useExample } from "./use-example";
import { Workbench } from "./workbench";

export function Example({ example, panel }: { example: RecordedExample; panel?: PanelName }): ReactNode {
  return <Workbench model={useExample(example)} panel={panel} />;
}
