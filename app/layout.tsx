import type { Metadata } from "next";
import type { ReactNode } from "react";
import { contentVersion } from "@/.generated/version";
import { KeepVisit } from "@/components/offline/keep-visit";
import { CourseProvider } from "@/components/course/course-context";
import { Footer } from "@/components/site/footer";
import { Header } from "@/components/site/header";
import { OutsideEmbeds } from "@/components/site/outside-embeds";
import { readCourse } from "@/lib/course/build/generated";
import { themeScript } from "@/lib/reader/storage";
import { codeFont, proseFont } from "./fonts";
import "./styles/fallback-fonts.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/site.css";
import "./styles/prose.css";
import "./styles/markdown.css";
import "./styles/course.css";
import "./styles/code.css";
import "./styles/example.css";
import "./styles/panels.css";
import "./styles/guide.css";
import "./styles/chain.css";
import "./styles/picture.css";
import "./styles/exercise.css";

export function generateMetadata(): Metadata {
  const { title, description } = readCourse();
  return { title: { default: title, template: `%s · ${title}` }, description };
}

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const course = readCourse();
  return (
    <html
      lang="en"
      className={`${proseFont.variable} ${codeFont.variable}`}
      data-content={contentVersion}
      suppressHydrationWarning
    >
      <head>
        <script dangerouslySetInnerHTML={{ __html: themeScript }} />
      </head>
      <body>
        <CourseProvider course={course}>
          <OutsideEmbeds>
            <Header course={course} />
          </OutsideEmbeds>
          {children}
          <OutsideEmbeds>
            <Footer />
            <KeepVisit />
          </OutsideEmbeds>
        </CourseProvider>
      </body>
    </html>
  );
}
