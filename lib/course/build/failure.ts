/** Something wrong in `content/`, with the place to fix it. */
export class ContentError extends Error {
  /** It stopped something from being recorded, so the site cannot be shown whole. */
  leavesGap = false;

  constructor(
    readonly file: string,
    readonly line: number,
    readonly reason: string,
  ) {
    super(`${file}:${line}: ${reason}`);
  }
}

/** Runs one piece of work, and notes its failure in place of throwing, so that one check reports every fault. */
export async function collecting<T>(failures: ContentError[], work: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof ContentError)) throw error;
    error.leavesGap = true;
    failures.push(error);
  }
}
