import { promisify } from "node:util";
import zlib from "node:zlib";

/** @typedef {"br" | "gzip"} Encoding */

/** @type {Encoding[]} In order of preference. */
export const encodings = ["br", "gzip"];
export const suffixes = { br: ".br", gzip: ".gz" };

/**
 * @param {string} [acceptEncoding]
 * @returns {Encoding | undefined}
 */
export function chooseEncoding(acceptEncoding = "") {
  const weights = new Map(
    acceptEncoding.split(",").map((item) => {
      const [name, weight = "1"] = item.replace(/\s/g, "").toLowerCase().split(";q=");
      return [name, Number(weight)];
    }),
  );
  const weightOf = (/** @type {Encoding} */ encoding) => weights.get(encoding) ?? weights.get("*") ?? 0;
  return encodings.filter((encoding) => weightOf(encoding) > 0).sort((a, b) => weightOf(b) - weightOf(a))[0];
}

/**
 * @param {Buffer} bytes
 * @param {Encoding} encoding
 * @param {"quick" | "small"} aim Quick while a reader waits; small at build time.
 * @returns {Promise<Buffer>}
 */
export function compress(bytes, encoding, aim) {
  if (encoding === "gzip") return promisify(zlib.gzip)(bytes, { level: aim === "small" ? 9 : 6 });
  return promisify(zlib.brotliCompress)(bytes, {
    params: {
      [zlib.constants.BROTLI_PARAM_QUALITY]: aim === "small" ? 10 : 5,
      [zlib.constants.BROTLI_PARAM_LGWIN]: aim === "small" ? 24 : 22,
      [zlib.constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
    },
  });
}
