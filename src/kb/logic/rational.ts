/** An exact number in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export type Operator = "+" | "-" | "*" | "/" | "mod";

/** `denominator` must not be zero. */
export function rational(numerator: bigint | number, denominator = 1n): Rational {
  const top = BigInt(numerator);
  if (denominator === 1n) return { numerator: top, denominator };
  let [a, b] = [top < 0n ? -top : top, denominator < 0n ? -denominator : denominator];
  while (b !== 0n) [a, b] = [b, a % b];
  const divisor = denominator < 0n ? -a : a;
  return { numerator: top / divisor, denominator: denominator / divisor };
}

/** Reads "12", "-0.25" or "1/3": the forms that `formatRational` writes. */
export function parseRational(text: string): Rational | undefined {
  const match = /^([+-]?\d+)(?:\.(\d+)|\/(0*[1-9]\d*))?$/.exec(text);
  if (!match) return undefined;
  const [, whole = "", decimals = "", below] = match;
  return rational(BigInt(whole + decimals), below ? BigInt(below) : 10n ** BigInt(decimals.length));
}

/** A decimal where one is exact, otherwise a fraction. */
export function formatRational({ numerator, denominator }: Rational): string {
  if (denominator === 1n) return numerator.toString();
  let rest = denominator;
  let places = 0;
  for (; rest % 2n === 0n || rest % 5n === 0n; places++) {
    if (rest % 2n === 0n) rest /= 2n;
    if (rest % 5n === 0n) rest /= 5n;
  }
  if (rest !== 1n) return `${numerator}/${denominator}`;
  const size = numerator < 0n ? -numerator : numerator;
  const digits = ((size * 10n ** BigInt(places)) / denominator).toString().padStart(places + 1, "0");
  return `${numerator < 0n ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
}

/** Undefined for a division by zero. */
export function calculateRational(operator: Operator, a: Rational, b: Rational): Rational | undefined {
  switch (operator) {
    case "+":
      return rational(
        a.numerator * b.denominator + b.numerator * a.denominator,
        a.denominator * b.denominator,
      );
    case "-":
      return rational(
        a.numerator * b.denominator - b.numerator * a.denominator,
        a.denominator * b.denominator,
      );
    case "*":
      return rational(a.numerator * b.numerator, a.denominator * b.denominator);
    case "/":
      return b.numerator === 0n
        ? undefined
        : rational(a.numerator * b.denominator, a.denominator * b.numerator);
    case "mod": {
      const [dividend, divisor] = [a.numerator * b.denominator, b.numerator * a.denominator];
      if (divisor === 0n) return undefined;
      return rational(((dividend % divisor) + divisor) % divisor, a.denominator * b.denominator);
    }
  }
}

export function compareRationals(a: Rational, b: Rational): number {
  const difference = a.numerator * b.denominator - b.numerator * a.denominator;
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}
