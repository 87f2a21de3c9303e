"use client";

import type { ReactNode } from "react";
import { storageProblem } from "@/lib/reader/storage";
import { Notice } from "../ui/notice";
import { useStored } from "../ui/use-store";

export function StorageWarning(): ReactNode {
  const problem = useStored(storageProblem, undefined);
  return problem && <Notice isError>{problem}</Notice>;
}
