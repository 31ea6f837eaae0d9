// Numbers, times of day and dates, as numbers that can be compared.
import { numberOf } from "./table.ts";

const months = "jan feb mar apr may jun jul aug sep oct nov dec".split(" ");
const weekdays = "monday tuesday wednesday thursday friday saturday sunday".split(" ");
const day = 86_400;

const clock =
  /(?:^|[ T,] *)(\d{1,2})(?:[:h](\d\d)(?::(\d\d(?:\.\d+)?))?|(?=\.\d\d ?[ap]| ?[ap])(?:\.(\d\d))?) ?(?:([ap])\.?m\.?|Z|([-+]\d\d):?(\d\d))?$/i;

export interface Moment {
  /** Only moments of one scale can be compared. */
  scale: "number" | "time of day" | "day of the week" | "date";
  value: number;
}

function daysOf(text: string, monthFirst: boolean): number {
  const parts = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+/i, "").split(/[-/., ]+/);
  if (
    parts.length !== 3 ||
    !parts.every((part) => /^(\d{1,4}(st|nd|rd|th)?|[a-z]{3,9})$/i.test(part))
  )
    return Number.NaN;
  const named = parts.findIndex((part) => months.includes(part.slice(0, 3).toLowerCase()));
  const numbers = parts.map((part, i) =>
    i === named ? months.indexOf(part.slice(0, 3).toLowerCase()) + 1 : Number.parseInt(part, 10),
  );
  const isYearFirst = parts[0]?.length === 4 && named !== 0;
  // 1.2.3 is a version, and 1-2-3 a path.
  if (!isYearFirst && !/^\d{4}$/.test(parts[2] ?? "") && !(named >= 0 || /\/.*\/\d\d$/.test(text)))
    return Number.NaN;
  const isAmerican = named === 0 || (named < 0 && monthFirst && !text.includes("."));
  const [y = 0, m = 0, d = 0] = (isYearFirst ? [0, 1, 2] : isAmerican ? [2, 0, 1] : [2, 1, 0]).map(
    (i) => numbers[i],
  );
  const date = new Date(Date.UTC(y < 100 ? 2000 + y : y, m - 1, d));
  return date.getUTCMonth() === m - 1 ? date.getTime() / 1000 / day : Number.NaN;
}

/** `monthFirst` is for 01/02/2026. */
export function momentOf(cell: string, monthFirst = false): Moment | undefined {
  const number = numberOf(cell);
  if (!Number.isNaN(number)) return { scale: "number", value: number };
  if (cell.length > 50) return undefined;
  const {
    0: time = "",
    1: h = 0,
    2: m,
    3: s = 0,
    4: dotted = 0,
    5: half,
    6: zone,
    7: zoneMinutes,
  } = clock.exec(cell) ?? [];
  const [hour, minute] = [
    half ? (Number(h) % 12) + 12 * Number(/p/i.test(half)) : Number(h),
    Number(m ?? dotted),
  ];
  if (hour > 24 || minute > 59) return undefined;
  const ahead = zone ? 3600 * Number(zone) + 60 * Number(`${zone[0]}${zoneMinutes}`) : 0;
  const seconds = 3600 * hour + 60 * minute + Number(s) - ahead;
  const rest = cell.slice(0, cell.length - time.length).trim();
  if (!rest) return time ? { scale: "time of day", value: seconds } : undefined;
  const [weekday = -1, more] = (rest.length > 1 && weekdaysOf(rest)) || [];
  if (weekday >= 0 && more === undefined && time)
    return { scale: "day of the week", value: weekday * day + seconds };
  const days = daysOf(rest, monthFirst);
  return Number.isNaN(days) ? undefined : { scale: "date", value: days * day + seconds };
}

/** Catalogs of courses write R for Thursday and U for Sunday. */
const dayOfCode = (code: string): number =>
  code.length > 1 ? weekdays.findIndex((name) => name.startsWith(code)) : "mtwrfsu".indexOf(code);

/** The days from 0 of "Monday", "Mon/Wed", "Mon-Fri" or "MWF". Undefined for any other text. */
export function weekdaysOf(cell: string): number[] | undefined {
  const days: number[] = [];
  for (const part of cell
    .toLowerCase()
    .replace(/ ?(?:[-–]| to ) ?/g, "-")
    .split(/(?:[ ,;/&+.]|\band\b)+/)) {
    const ends = part
      .split("-")
      .map((word) =>
        word.length > 1
          ? weekdays.findIndex((name) => name.startsWith(word) || word === `${name}s`)
          : -1,
      );
    const [first = -1, last = first] = ends;
    const codes = part.match(/mo|t[uh]|we|fr|s[au]|./g) ?? [];
    if (first >= 0 && last >= first && ends.length < 3)
      for (let d = first; d <= last; d++) days.push(d);
    else days.push(...codes.map(dayOfCode));
  }
  return days.length > 0 && !days.includes(-1) ? days : undefined;
}
