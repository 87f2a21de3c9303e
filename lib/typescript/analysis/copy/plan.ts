import { npmNameOf, packageImports, packageOf } from "../../../libraries/packages";
import type { CopyPlan } from "../../../report/copy-plan";
import type { OpenProgram } from "../workspace";
import { joinFiles } from "./join";
import { CannotJoin } from "./modules";
import { newLibsUsed } from "./new-built-ins";

export function planCopy(program: OpenProgram): CopyPlan | undefined {
  const { files, packages, service } = program;
  const used = packageImports(files).flatMap((specifier) => packageOf(packages, specifier) ?? []);
  const libs = newLibsUsed(program);
  if (files.length === 1 && used.length === 0 && libs.length === 0) return undefined;

  const paths = service
    .getProgram()!
    .getSourceFiles()
    .map(({ fileName }) => fileName);
  const isRead = (folder: string): boolean => paths.some((path) => path.startsWith(`/node_modules/${folder}/`));
  const install = used.flatMap(({ id, entries }) => {
    if (entries.some((entry) => entry.startsWith("node:"))) return "@types/node";
    const name = npmNameOf(id);
    const types = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
    return isRead(types) ? [name, types] : name;
  });
  return {
    install: [...new Set(install)],
    libs,
    ...(used.some(({ isOwn }) => isOwn) && { needsOwnPackage: true }),
    ...(files.length > 1 && { joining: tryJoining(program) }),
  };
}

function tryJoining(program: OpenProgram): CopyPlan["joining"] {
  try {
    return joinFiles(program);
  } catch (error) {
    if (error instanceof CannotJoin) return { refusal: error.message };
    throw error;
  }
}
