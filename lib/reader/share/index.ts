export { decodeLink, type DecodedLink } from "./decode";
export { encodeLink, typescriptPlaygroundUrl } from "./encode";
