/** C's `%.<digits>g`, which is how F-Script and Cocoa print numbers. */
export function formatNumber(value: number, digits = 16): string {
  if (Number.isInteger(value) && Math.abs(value) < 1e11 && digits >= 11) {
    return Object.is(value, -0) ? "-0" : String(value);
  }
  if (!Number.isFinite(value)) return Number.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
  const [mantissa = "", exponentText = ""] = roundedToEven(Math.abs(value), digits).split("e");
  const exponent = Number(exponentText);
  const figures = mantissa.replace(".", "").replace(/(?<=.)0+$/, "");
  return (
    (value < 0 ? "-" : "") + (exponent < -4 || exponent >= digits ? scientific : plain)(figures, exponent)
  );
}

/** JavaScript rounds an exact half up; C rounds it to even. */
function roundedToEven(value: number, digits: number): string {
  const oneMore = value.toExponential(digits);
  if (/[02468]\.?5e/.test(oneMore) && /50{30}e/.test(value.toExponential(digits + 30))) {
    return oneMore.replace("5e", "e");
  }
  return value.toExponential(digits - 1);
}

function scientific(figures: string, exponent: number): string {
  const fraction = figures.length > 1 ? `.${figures.slice(1)}` : "";
  const power = String(Math.abs(exponent)).padStart(2, "0");
  return `${figures.charAt(0)}${fraction}e${exponent < 0 ? "-" : "+"}${power}`;
}

function plain(figures: string, exponent: number): string {
  if (exponent < 0) return `0.${"0".repeat(-exponent - 1)}${figures}`;
  if (figures.length <= exponent + 1) return figures.padEnd(exponent + 1, "0");
  return `${figures.slice(0, exponent + 1)}.${figures.slice(exponent + 1)}`;
}
