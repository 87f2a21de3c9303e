import type { Metadata } from "next";
import type { ReactNode } from "react";
import { contentVersion } from "@/.generated/version";
import { KeepVisit } from "@/components/offline/keep-visit";
import { CourseProvider } from "@/components/course/course-context";
import { Footer } from "@/components/site/footer";
import { Header } from "@/components/site/header";
import { OutsideEmbeds } from "@/components/site/outside-embeds";
import { readCourse, readIdentity } from "@/lib/course/build/generated";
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
import "./styles/marks.css";
import "./styles/question.css";
import "./styles/try.css";
import "./styles/chain.css";
import "./styles/picture.css";
import "./styles/exercise.css";
import "./styles/solution.css";

export function generateMetadata(): Metadata {
  const { title, description } = readCourse();
  const { url, icon, preview } = readIdentity();
  return {
    title: { default: title, template: `%s · ${title}` },
    description,
    icons: icon.href,
    // Next adds each page's own title and description, and takes "./" for the page's own address.
    openGraph: {
      type: "website",
      siteName: title,
      ...(url && { url: "./", images: { ...preview, url: new URL(preview.href, url) } }),
    },
    twitter: { card: "summary_large_image" },
    ...(url && { metadataBase: new URL(url), alternates: { canonical: "./" } }),
  };
}

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  const course = readCourse();
  const identity = readIdentity();
  return (
    <html
      lang="en"
      className={`${proseFont.variable} ${codeFont.variable}`}
      style={identity.accent}
      data-content={contentVersion}
      suppressHydrationWarning
    >
      <head>
        <script dangerouslySetInnerHTML={{ __html: themeScript }} />
        {/* Given this in the metadata with no address for the site, Next would point it at localhost. */}
        {!identity.url && <meta property="og:image" content={identity.preview.href} />}
      </head>
      <body>
        <CourseProvider course={course}>
          <OutsideEmbeds>
            <Header course={course} identity={identity} />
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
