import type { Library } from "../types";

export default {
  title: "TypeORM",
  packages: ["typeorm"],
  types: [
    {
      label: "Query builders",
      names: ["QueryBuilder"],
      steps: "mutate",
      except: ["clone", "subQuery", "createQueryBuilder"],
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
      runBy: ["getMany", "getOne", "execute", "getRawMany", "getRawOne", "getCount", "getManyAndCount"],
      clone: "clone",
    },
  ],
} satisfies Library;
