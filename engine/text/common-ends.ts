/** Whole stretches are compared natively, which is many times quicker than one character at a time. */
const STRIDES = [4096, 64, 1];

/** How many characters two texts share at their start, and how many more at their end. */
export function commonEnds(a: string, b: string): { head: number; tail: number } {
  const shorter = Math.min(a.length, b.length);
  const head = longestMatch(shorter, (text, from, to) => text.slice(from, to));
  const tail = longestMatch(shorter - head, (text, from, to) =>
    text.slice(text.length - to, text.length - from),
  );
  return { head, tail };

  function longestMatch(most: number, part: (text: string, from: number, to: number) => string): number {
    let length = 0;
    for (const stride of STRIDES) {
      while (
        length + stride <= most &&
        part(a, length, length + stride) === part(b, length, length + stride)
      ) {
        length += stride;
      }
    }
    return length;
  }
}
