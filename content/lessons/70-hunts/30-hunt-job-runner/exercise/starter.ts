import { Job } from "./job.js";
import { Runner } from "./runner.js";
import { copyToDisk, postToChat, sendMail } from "./services.js";

const invoices = new Job("invoices", postToChat)
  .step(() => sendMail("ada@example.com"))
  .step(() => sendMail("bo@example.com"));

const backup = new Job("backup", postToChat)
  .step(() => copyToDisk("orders.db", 900))
  .announce("Backup is safe");

const logs = new Job("logs", postToChat)
  .step(() => copyToDisk("access.log", 20));

const runner = new Runner("night-1")
  .add(invoices)
  .add(backup)
  .add(logs);

await runner.idle();
console.log(runner.board());
