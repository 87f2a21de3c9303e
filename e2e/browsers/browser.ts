/** The little that the smoke run asks of a browser. Clicks and keys go through the browser's own input. */
export interface Browser {
  version: string;
  open(url: string): Promise<void>;
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<void>;
  /** A line break in the text is the Enter key. */
  type(text: string): Promise<void>;
  pressWithControl(letter: string): Promise<void>;
  close(): Promise<void>;
}

/** Starts a browser that sends everything but loopback requests to the given proxy. */
export type Launch = (proxyPort: number) => Promise<Browser>;

export const windowSize = { width: 1440, height: 1000 };
