export type Point = readonly [x: number, y: number];

/**
 * Returns the point at a distance from the centre, `turns` clockwise from the
 * top.
 */
export function polar(turns: number, radius: number): Point {
  const angle = turns * 2 * Math.PI;
  return [radius * Math.sin(angle), -radius * Math.cos(angle)];
}

/** Returns the angle of each hand, in turns. */
export function handsOf(
  { hour, minute, second }: { hour: number; minute: number; second: number },
): { hour: number; minute: number; second: number } {
  const minutes = minute + second / 60;
  return {
    hour: (hour % 12 + minutes / 60) / 12,
    minute: minutes / 60,
    second: second / 60,
  };
}

export function checkSize(size: number, largest: number): number {
  if (Number.isInteger(size) && size >= 1 && size <= largest) return size;
  throw new RangeError(`The size must be from 1 to ${largest}, not ${size}`);
}
