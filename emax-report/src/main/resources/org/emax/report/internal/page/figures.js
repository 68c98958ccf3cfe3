// Numbers and words, written as in the rest of the page.

function rounded(value, digits) {
  if (value !== 0 && (value >= 1e15 || value < 1e-6)) {
    return Number(value.toPrecision(digits)).toExponential();
  }
  const precision = value >= 10 ** digits ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return value.toLocaleString("en-US", precision);
}

const amount = (value) => rounded(value, 4);

const percent = (share) => (share > 0 && share < 1e-5 ? "<0.001%" : `${rounded(100 * share, 3)}%`);

const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
