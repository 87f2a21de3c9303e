import python from "shiki/langs/python.mjs";
import typescript from "shiki/langs/typescript.mjs";
import { createTokenizer, type TokenizeLine } from "../../highlight/tokenizer";

/** A bundle of its own, because the plain editor on touch screens needs it without Monaco. */
export default function createEditorTokenizer(): Promise<TokenizeLine> {
  return createTokenizer([typescript, python]);
}
