"topLanguages: languages ?? [] → languages || []": An array is never falsy.
