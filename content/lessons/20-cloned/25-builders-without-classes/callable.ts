interface Scale {
  (percent: number): number;
  width(): number;
  width(pixels: number): Scale;
}

function scale(): Scale {
  let current = 100;

  function width(): number;
  function width(pixels: number): Scale;
  function width(pixels?: number): number | Scale {
    if (pixels === undefined) return current;
    current = pixels;
    return self;
  }

  const toPixels = (percent: number) => (percent * current) / 100;
  const self = Object.assign(toPixels, { width });
  return self;
}

const bar = scale().width(400);
console.log([25, 50].map(bar), "of", bar.width());
