import { type SearchablePage, searchIndexFile } from "../../course/search";
import { basePath } from "../../engine/browser/base-path";
import { createSearch, type Found } from "./search";

let loading: Promise<(query: string) => Found> | undefined;

export async function searchSite(query: string): Promise<Found> {
  loading ??= fetch(`${basePath}/${searchIndexFile}`)
    .then((response) => response.json() as Promise<SearchablePage[]>)
    .then(createSearch)
    .catch((error: unknown) => {
      loading = undefined;
      throw error;
    });
  return (await loading)(query);
}
