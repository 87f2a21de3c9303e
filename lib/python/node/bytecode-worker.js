// Python takes seconds to start from source, and the build has other work for its main thread.
import { parentPort, workerData } from "node:worker_threads";
import { loadPyodide } from "pyodide";

// With no source to point into, columns are of no use.
const pyodide = await loadPyodide({ env: { PYTHONHASHSEED: "0", PYTHONNODEBUGRANGES: "1" } });
pyodide.FS.writeFile("/guest.zip", workerData.guest);
parentPort?.postMessage(pyodide.runPython(workerData.program).toJs({ dict_converter: Object.fromEntries }));
