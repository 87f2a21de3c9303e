import { rmSync } from "node:fs";
import path from "node:path";
import { folders } from "../../scripts/build/folders";
import { lessonFolders, multiplyLessonsByTen } from "../lessons";
import { buildProject, copyProject } from "../scratch-site";
import type { Row } from "../table";
import type { Sites } from "../visit";

export async function measureBuild({ scratch }: Sites): Promise<Row[]> {
  const project = path.join(scratch, "course");
  copyProject(project);
  const buildCold = (): Promise<number> => {
    for (const name of [folders.recordings, folders.out, ".next"]) {
      rmSync(path.join(project, name), { recursive: true, force: true });
    }
    return buildProject(project);
  };

  const against = { name: `${lessonFolders(project).length} lessons`, samples: [await buildCold()] };
  multiplyLessonsByTen(project);
  const samples = [await buildCold()];
  return [{ name: "Ten times the lessons: cold build", unit: "s", samples, against, target: { atMost: 12 } }];
}
