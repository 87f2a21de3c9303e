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

/** Brotli's quality and window, and gzip's level. Only quick will do while a reader waits. */
const efforts = {
  quick: { quality: 5, window: 22, level: 6 },
  small: { quality: 7, window: 24, level: 6 },
  smallest: { quality: 11, window: 24, level: 7 },
};

/** @typedef {keyof typeof efforts} Aim */

/**
 * @param {Buffer} bytes
 * @param {Encoding} encoding
 * @param {Aim} aim
 * @returns {Promise<Buffer>}
 */
export function compress(bytes, encoding, aim) {
  const { quality, window, level } = efforts[aim];
  // In one piece, because each further piece would wait for this thread, which may be busy compiling.
  const chunkSize = bytes.length + 1024;
  if (encoding === "gzip") return promisify(zlib.gzip)(bytes, { level, chunkSize });
  return promisify(zlib.brotliCompress)(bytes, {
    chunkSize,
    params: {
      [zlib.constants.BROTLI_PARAM_QUALITY]: quality,
      [zlib.constants.BROTLI_PARAM_LGWIN]: window,
      [zlib.constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
    },
  });
}
