/** A library's value in the library's own words. It replaces the value's insides in labels, rows and the picture. */
export interface Description {
  /** The public name of its class. */
  name: string;
  /** Texts to show as they are, such as `{ sql: "select …" }`. Without them, a row says that it could not see inside. */
  fields?: Record<string, string>;
  /** The fields that a step sets whole. If the old text is not part of the new, an earlier link's work was lost. */
  settings?: string[];
  /** A text was shortened, so a change may not show in it. */
  partial?: boolean;
}

/** Gets every object and function that the inspector meets, but for Proxies. It must not change the program. */
export type Describer = (value: object) => Description | undefined;

const describers: Describer[] = [];

export function addDescriber(describer: Describer): void {
  describers.push(describer);
}

export function describe(value: object): Description | undefined {
  for (const describer of describers) {
    try {
      const description = describer(value);
      if (description) return description;
    } catch {
      // A half-built value is read like any other object.
    }
  }
}
