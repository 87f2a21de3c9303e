import type { Library } from "../types";

const filters = ["where*", "andWhere*", "orWhere*"];
const where = { step: "where", instead: "andWhere", drops: filters };

export default {
  title: "TypeORM",
  packages: ["typeorm"],
  types: [
    {
      label: "Query builders",
      names: ["QueryBuilder"],
      steps: "mutate",
      except: ["clone", "subQuery", "createQueryBuilder", "insert", "update", "delete", "softDelete", "restore"],
      adds: [
        "andWhere*",
        "orWhere*",
        "andHaving",
        "orHaving",
        "addSelect",
        "addOrderBy",
        "addGroupBy",
        "*Join",
        "*JoinAndSelect",
      ],
      replaces: [
        where,
        { step: "whereInIds", instead: "andWhereInIds", drops: filters },
        { step: "whereExists", instead: "andWhereExists", drops: filters },
        { step: "select", instead: "addSelect", overridable: true },
        { step: "orderBy", instead: "addOrderBy", overridable: true },
        { step: "groupBy", instead: "addGroupBy", overridable: true },
      ],
      runBy: ["getMany", "getOne", "execute", "getRawMany", "getRawOne", "getCount", "getManyAndCount"],
      clone: "clone",
    },
    // What the callback of `new Brackets(…)` is given.
    { names: ["WhereExpressionBuilder"], steps: "mutate", replaces: [where] },
  ],
} satisfies Library;
