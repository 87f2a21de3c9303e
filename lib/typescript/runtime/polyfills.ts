// The built-ins that the checker and today's browsers have, and Node 20 lacks. With these, a recording holds for both.
// They are named one by one because core-js's larger entries also add proposals and replace native methods.

import { restoreNatives } from "./natives";
import "core-js/modules/es.array.from-async";
import "core-js/modules/es.iterator.constructor";
import "core-js/modules/es.iterator.drop";
import "core-js/modules/es.iterator.every";
import "core-js/modules/es.iterator.filter";
import "core-js/modules/es.iterator.find";
import "core-js/modules/es.iterator.flat-map";
import "core-js/modules/es.iterator.for-each";
import "core-js/modules/es.iterator.from";
import "core-js/modules/es.iterator.map";
import "core-js/modules/es.iterator.reduce";
import "core-js/modules/es.iterator.some";
import "core-js/modules/es.iterator.take";
import "core-js/modules/es.iterator.to-array";
import "core-js/modules/es.map.group-by";
import "core-js/modules/es.object.group-by";
import "core-js/modules/es.promise.try";
import "core-js/modules/es.promise.with-resolvers";
import "core-js/modules/es.set.difference.v2";
import "core-js/modules/es.set.intersection.v2";
import "core-js/modules/es.set.is-disjoint-from.v2";
import "core-js/modules/es.set.is-subset-of.v2";
import "core-js/modules/es.set.is-superset-of.v2";
import "core-js/modules/es.set.symmetric-difference.v2";
import "core-js/modules/es.set.union.v2";

restoreNatives();
