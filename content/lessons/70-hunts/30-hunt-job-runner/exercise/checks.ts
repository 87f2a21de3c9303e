import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Job } from "./job.js";
import { Runner } from "./runner.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

function night() {
  const events: string[] = [];
  const slowly = (event: string, ms: number) => async () => {
    await wait(ms);
    events.push(event);
  };
  const job = (name: string) => new Job(name, (text) => slowly(`chat: ${text}`, 4)());
  // Only one check is about repeats, so that each symptom fails by itself.
  const firstTimes = () => [...new Set(events)];
  return { events, firstTimes, slowly, job, runner: new Runner("night-2") };
}

const fail = async () => {
  throw new Error("Disk full");
};

check("each customer gets one invoice", async () => {
  const { events, slowly, job, runner } = night();
  await runner.add(job("invoices").step(slowly("to Ada", 2)).step(slowly("to Bo", 1))).idle();
  await wait(10);
  expect(events, "the invoices sent").toEqual(["to Ada", "to Bo"]);
});

check("the chat channel hears of work after it is done, and before the next step", async () => {
  const { firstTimes, slowly, job, runner } = night();
  await runner.add(job("backup").step(slowly("copied", 12)).announce("safe").step(slowly("tidied", 0))).idle();
  expect(firstTimes(), "the order of events").toEqual(["copied", "chat: safe", "tidied"]);
});

check("the chat channel hears no good news of a job that failed", async () => {
  const { events, job, runner } = night();
  await runner.add(job("backup").step(fail).announce("safe")).idle();
  await wait(10);
  expect(events, "the messages").toEqual([]);
});

check("the board shows which jobs failed, and why", async () => {
  const { job, runner } = night();
  await runner.add(job("invoices")).add(job("backup").step(fail)).add(job("logs")).idle();
  expect(runner.board(), "the board").toEqual({ invoices: "done", backup: "failed: Disk full", logs: "done" });
});

check("jobs still run one at a time, and a failure does not stop the next", async () => {
  const { firstTimes, slowly, job, runner } = night();
  runner.add(job("backup").step(slowly("slow job", 10)).step(fail)).add(job("logs").step(slowly("quick job", 1)));
  await runner.idle();
  expect(firstTimes(), "the order of events").toEqual(["slow job", "quick job"]);
});

check("while a job runs, it knows its worker, and the board says so", async () => {
  const { job, runner } = night();
  const seen: unknown[] = [];
  const first: Job = job("first").step(() => seen.push({ worker: first.worker, ...runner.board() }));
  await runner.add(first).add(job("second")).idle();
  expect(seen[0], "what its first step saw").toEqual({ worker: "night-2", first: "running", second: "waiting" });
});

checkTypes("code that writes and adds jobs still compiles", () => {
  const { job, runner } = night();
  expectType(job("backup").step(fail).announce("safe")).toBe<Job>();
  expectType(runner.add(job("logs")).idle()).toBe<Promise<void>>();
});
