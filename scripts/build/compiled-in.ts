/**
 * `licence` is an SPDX expression or "public domain". `copyright` is empty where the source has no such line. `source`
 * is where both were read: "npm:" and a package, a file in a GitHub repository, or a file of the package itself.
 */
export type CompiledPart = [name: string, licence: string, copyright: string, source: string];

const microsoft = "Copyright (c) Microsoft Corporation";
const stacktrace = "Copyright (c) 2017 Eric Wendelin and other contributors";

/** Other projects inside a package's binary or ready-made bundle, which its own licence files do not mention. */
// prettier-ignore
export const compiledIn: Record<string, CompiledPart[]> = {
  "esbuild-wasm": [
    ["Go's runtime and libraries", "BSD-3-Clause", "Copyright (c) 2009 The Go Authors. All rights reserved.", "golang/go/LICENSE"],
  ],
  "@shikijs/engine-oniguruma": [
    ["vscode-oniguruma", "MIT", `${microsoft}.`, "npm:vscode-oniguruma@2.0.1"],
    ["Oniguruma", "BSD-2-Clause", "Copyright (c) 2002-2020 K.Kosako <kkosako0@gmail.com>\nAll rights reserved.", "npm:vscode-oniguruma@2.0.1"],
  ],
  "@shikijs/langs": [
    ["TypeScript-TmLanguage", "MIT", `${microsoft}\nAll rights reserved.`, "microsoft/TypeScript-TmLanguage/LICENSE.txt"],
    ["MagicPython", "MIT", "Copyright (c) 2015 MagicStack Inc. http://magic.io", "MagicStack/MagicPython/LICENSE"],
  ],
  "monaco-editor": [
    ["DOMPurify", "Apache-2.0", "(c) Cure53 and other contributors", "esm/vs/base/browser/dompurify/dompurify.js"],
    ["Codicons (https://github.com/microsoft/vscode-codicons)", "CC-BY-4.0", `${microsoft}.`, "npm:@vscode/codicons@0.0.45"],
  ],
  pyodide: [
    ["CPython and its standard library", "Python-2.0.1", "Copyright (c) 2001 Python Software Foundation.", "pyodide.asm.wasm; python/cpython/Doc/license.rst"],
    ["Emscripten's runtime", "MIT", "Copyright (c) 2010-2014 Emscripten authors, see AUTHORS file.", "emscripten-core/emscripten/LICENSE"],
    ["musl", "MIT", "Copyright © 2005-2012 Rich Felker", "emscripten-core/emscripten/system/lib/libc/musl/COPYRIGHT"],
    ["MiniLZ4", "MIT", "Copyright (c) 2012 Pierre Curto", "emscripten-core/emscripten/third_party/mini-lz4.js"],
    ["zstd", "BSD-3-Clause", "Copyright (c) 2016-2022, Meta Platforms, Inc. and affiliates. All rights reserved.", "facebook/zstd/LICENSE"],
    ["libmpdec", "BSD-2-Clause", "Copyright (c) 2008-2020 Stefan Krah. All rights reserved.", "python/cpython/Modules/_decimal/libmpdec/mpalloc.h"],
    ["Expat", "MIT", "Copyright (c) 1998-2000 Thai Open Source Software Center Ltd and Clark Cooper\nCopyright (c) 2001-2019 Expat maintainers", "python/cpython/Modules/expat/COPYING"],
    ["libffi", "MIT", "Copyright (c) 2011, 2014, 2019, 2021, 2022 Anthony Green\nCopyright (c) 1996-2003, 2007, 2008 Red Hat, Inc.", "ffi.h in Debian's libffi-dev 3.4.4"],
    ["HACL*", "MIT", "Copyright (c) 2016-2022 INRIA, CMU and Microsoft Corporation\nCopyright (c) 2022-2023 HACL* Contributors", "python/cpython/Modules/_hacl/Hacl_Hash_MD5.h"],
    ["mimalloc", "MIT", "Copyright (c) 2018-2020, Microsoft Research, Daan Leijen", "python/cpython/Objects/mimalloc/static.c"],
    ["bzip2", "bzip2-1.0.6", "Copyright (C) 1996-2010 Julian R Seward. All rights reserved.", "SPDX's text for 1.0.6, the version in pyodide.asm.wasm"],
    ["zlib", "Zlib", "Copyright 1995-2024 Jean-loup Gailly and Mark Adler", "pyodide.asm.wasm; python/cpython/Doc/license.rst"],
    ["liblzma from XZ Utils", "public domain", "", "the copyright file of Debian's liblzma5"],
    ["SQLite", "public domain", "", "the copyright file of Debian's libsqlite3-0"],
    ["hiwire (https://github.com/hoodmane/hiwire)", "MPL-2.0", "", "hoodmane/hiwire/LICENSE"],
    ["stackframe", "MIT", stacktrace, "npm:stackframe@1.3.4"],
    ["error-stack-parser", "MIT", stacktrace, "npm:error-stack-parser@3.0.0"],
  ],
  "browser-basedpyright": [
    ["typeshed-json (the stubs of typeshed)", "Apache-2.0", "", "python/typeshed/LICENSE"],
    ["parts of typeshed", "MIT", "Copyright (c) 2025 Jukka Lehtosalo and contributors", "python/typeshed/LICENSE"],
    ["@core-js/pure", "MIT", "Copyright (c) 2013–2025 Denis Pushkarev (zloirock.ru)\nCopyright (c) 2025–2026 CoreJS Company (core-js.io)", "npm:core-js-pure@3.51.0"],
    ["base64-js", "MIT", "Copyright (c) 2014 Jameson Little", "npm:base64-js@1.5.1"],
    ["buffer", "MIT", "Copyright (c) Feross Aboukhadijeh, and other contributors.", "npm:buffer@6.0.3"],
    ["ci-info", "MIT", "Copyright (c) 2016 Thomas Watson Steen", "npm:ci-info@4.5.0"],
    ["diff", "BSD-3-Clause", "Copyright (c) 2009-2015, Kevin Decker <kpdecker@gmail.com>\nAll rights reserved.", "npm:diff@9.0.0"],
    ["ieee754", "BSD-3-Clause", "Copyright 2008 Fair Oaks Labs, Inc.", "npm:ieee754@1.2.1"],
    ["is-ci", "MIT", "Copyright (c) 2016-2021 Thomas Watson Steen", "npm:is-ci@4.1.0"],
    ["jsonc-parser", "MIT", "Copyright (c) Microsoft", "npm:jsonc-parser@3.3.1"],
    ["lodash", "MIT", "Copyright OpenJS Foundation and other contributors <https://openjsf.org/>", "npm:lodash@4.18.1"],
    ["path-browserify", "MIT", "Copyright (c) 2013 James Halliday", "npm:path-browserify@1.0.1"],
    ["smol-toml", "BSD-3-Clause", "Copyright (c) Squirrel Chat et al., All rights reserved.", "npm:smol-toml@1.9.1"],
    ["vscode-jsonrpc", "MIT", microsoft, "npm:vscode-jsonrpc@10.0.2"],
    ["vscode-languageserver", "MIT", microsoft, "npm:vscode-languageserver@11.0.2"],
    ["vscode-languageserver-protocol", "MIT", microsoft, "npm:vscode-languageserver-protocol@3.18.7"],
    ["vscode-languageserver-textdocument", "MIT", microsoft, "npm:vscode-languageserver-textdocument@1.0.16"],
    ["vscode-languageserver-types", "MIT", microsoft, "npm:vscode-languageserver-types@3.18.6"],
    ["vscode-uri", "MIT", "Copyright (c) Microsoft", "npm:vscode-uri@3.2.0"],
    ["webpack's runtime", "MIT", "Copyright JS Foundation and other contributors", "npm:webpack@5.114.1"],
  ],
};
