import type { Library } from "../types";

export default {
  title: "Prisma",
  packages: ["@prisma/client"],
  generated: true,
  types: [{ label: "Queries", names: ["PrismaPromise"], steps: "copy", runBy: ["await"] }],
} satisfies Library;
