// A test returns a new schema, so a dropped required() lets a blank pass.
import * as yup from "yup";

const isBusiness = true;
const taxNumber = yup.string().max(12);

// Try `let taxNumber` above, and `taxNumber =` here.
// @warns discarded-result
if (isBusiness) taxNumber.required();

console.log(taxNumber.isValidSync(undefined));
