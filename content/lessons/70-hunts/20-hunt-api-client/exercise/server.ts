export interface ApiRequest {
  url: string;
  headers: Record<string, string>;
  timeoutMs: number;
}

export type Transport = (request: ApiRequest) => string;

const paths = ["/prices", "/orders", "/billing/invoices"];

/** A fake of the API, which says what it was asked and by whom. */
export const server: Transport = ({ url, headers }) => {
  const { pathname } = new URL(url);
  if (!paths.includes(pathname)) return `404 ${url}`;

  const user = headers.authorization?.replace("Bearer ", "") ?? "nobody";
  return `200 ${url} as ${user}`;
};
