import type { Fix } from "../../report/assist";
import type { OpenProgram } from "./workspace";

export function fixes(_program: OpenProgram, _file: string, _start: number): Fix[] {
  return [];
}
