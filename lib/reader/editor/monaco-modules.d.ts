declare module "monaco-editor/languages/definitions/typescript/typescript" {
  export const conf: import("monaco-editor/editor").languages.LanguageConfiguration;
}
