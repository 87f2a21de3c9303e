import { BillingClient } from "./billing.js";
import { Client } from "./client.js";
import { server } from "./server.js";

// One base for the whole web shop.
const shop = Client.production(server).header("accept", "text/csv");

console.log("Ada's orders:", shop.signIn("ada").get("/orders"));
console.log("Public prices:", shop.get("/prices"));

const live = BillingClient.production(server)
  .currency("NZD")
  .timeout(2000)
  .signIn("accounts");
console.log("Live invoices:", live.get("/invoices"));

const trial = BillingClient.sandbox(server)
  .timeout(2000)
  .signIn("accounts");
console.log("Sandbox invoices:", trial.get("/invoices"));
