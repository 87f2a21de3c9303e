"use client";

import type { ReactNode } from "react";
import { savePreference } from "@/lib/reader/storage";
import { usePreference } from "../ui/use-store";

export function NameField(): ReactNode {
  return (
    <p className="needs-script">
      <label className="field">
        Your name
        <input
          type="text"
          autoComplete="name"
          maxLength={80}
          value={usePreference("name") ?? ""}
          onChange={({ currentTarget }) => savePreference("name", currentTarget.value || undefined)}
        />
      </label>{" "}
      <small>Optional, for the summary and the exported file.</small>
    </p>
  );
}
