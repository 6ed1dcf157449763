/** What marked content says of all that is drawn inside it (ISO 32000-2, 14.6). */
export interface Marks {
  /** The id by which the page's tags refer to it. */
  tag: string | undefined;
  /** Whether it is in a layer that is off. */
  isOff: boolean;
  isWatermark: boolean;
  isAnnotation: boolean;
  /** The id of the form field that it belongs to. */
  field: string | undefined;
}

export const UNMARKED: Marks = {
  tag: undefined,
  isOff: false,
  isWatermark: false,
  isAnnotation: false,
  field: undefined,
};
