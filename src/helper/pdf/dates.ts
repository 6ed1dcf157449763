const DATE = /^(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:([+-]\d\d)'?(\d\d)?)?/;

/** ISO 32000-2, 7.9.4. A date with no time zone offset is read as UTC. */
export function parseDate(text: string): Date | undefined {
  const [, year, month = '01', day = '01', hour = '00', minute = '00', second = '00', hours, minutes = '00'] =
    DATE.exec(text) ?? [];
  if (!year) return undefined;
  const date = new Date(
    `${year}-${month}-${day}T${hour}:${minute}:${second}${hours ? `${hours}:${minutes}` : 'Z'}`,
  );
  return Number.isNaN(date.getTime()) ? undefined : date;
}
