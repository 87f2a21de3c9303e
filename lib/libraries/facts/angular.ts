import type { Library } from "../types";

export default {
  title: "Angular",
  packages: ["@angular/common"],
  types: [
    { names: ["HttpParams", "HttpHeaders", "HttpRequest", "HttpResponse"], steps: "copy" },
    { names: ["HttpClient"], steps: "copy", givesLazy: true },
  ],
} satisfies Library;
