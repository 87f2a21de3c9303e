import type { ReactNode } from "react";
import { noticesFile } from "@/lib/course/routes";
import { basePath } from "@/lib/engine/browser/base-path";

export function Footer(): ReactNode {
  return (
    <footer className="site-footer">
      <a href={`${basePath}/${noticesFile}`}>Third-party notices</a>
    </footer>
  );
}
