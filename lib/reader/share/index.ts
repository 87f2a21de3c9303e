export { decodeShareUrl, type SharedProgram } from "./decode";
export { encodeShareUrl, typescriptPlaygroundUrl } from "./encode";
