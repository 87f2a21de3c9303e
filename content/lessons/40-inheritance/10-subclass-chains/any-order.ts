import { EmailField, TextField } from "./fields.js";

const work = new EmailField()
  .required()
  .maxLength(80)
  .domain("example.com");

const backup = new EmailField()
  .maxLength(80)
  .domain("example.org")
  .required();

const nickname = new TextField()
  .required()
  .maxLength(20);

console.log(work.rules);
console.log(backup.rules);
console.log(nickname.rules);
