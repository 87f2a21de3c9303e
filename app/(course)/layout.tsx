import type { ReactNode } from "react";
import { Sidebar } from "@/components/site/sidebar";

export default function CourseLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="with-sidebar">
      <Sidebar />
      <main id="content">{children}</main>
    </div>
  );
}
