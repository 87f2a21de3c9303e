declare module "monaco-editor/languages/definitions/*" {
  export const conf: import("monaco-editor/editor").languages.LanguageConfiguration;
}
