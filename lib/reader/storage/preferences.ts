import { isName } from "./shapes";
import { keyPrefix, Records, recordVersion } from "./store";

export interface Preferences {
  /** The slug of the chosen path. */
  path: string;
  /** With none, the system's theme applies. */
  theme: "light" | "dark";
  /** Whether "In Python" is open. */
  python: boolean;
  /** What the reader signs a summary or a progress file with. */
  name: string;
}

export const isPreference: { [Name in keyof Preferences]: (value: unknown) => value is Preferences[Name] } = {
  path: isName,
  theme: (value) => value === "light" || value === "dark",
  python: (value) => typeof value === "boolean",
  name: isName,
};

const records: { [Name in keyof Preferences]: Records<Preferences[Name]> } = {
  path: new Records("preference", isPreference.path),
  theme: new Records("preference", isPreference.theme),
  python: new Records("preference", isPreference.python),
  name: new Records("preference", isPreference.name),
};

export function readPreference<Name extends keyof Preferences>(name: Name): Preferences[Name] | undefined {
  return records[name].peek(name);
}

/** `undefined` goes back to the default. */
export function savePreference<Name extends keyof Preferences>(name: Name, value: Preferences[Name] | undefined): void {
  if (value !== readPreference(name)) records[name].write(name, value);
}

/** For an inline script in the head: sets `data-theme` on the root element before first paint, if a theme is chosen. */
export const themeScript =
  `try{const{version:n,value:t}=JSON.parse(localStorage.getItem(${JSON.stringify(`${keyPrefix}preference:theme`)}));` +
  `if(n===${recordVersion}&&(t==="light"||t==="dark"))document.documentElement.dataset.theme=t}catch{}`;
