/** Reads a Type 3 glyph that is known to be a picture, from the paths that its procedure paints. */
import { seam, type Matrix, type OperatorList } from '../core/seam.js';
import { contoursOf, readPainted } from './glyph-shapes.js';

const { OPS } = seam;

/** The operator that paints it, and its segments. */
type Path = [number, [ArrayLike<number> | null]];

export function readPicture(
  { fnArray, argsArray }: OperatorList,
  { 0: scale = 1 }: Matrix,
): string | undefined {
  if (fnArray.includes(OPS.transform)) return undefined;
  const paths = argsArray.filter((_, at) => fnArray[at] === OPS.constructPath) as Path[];
  const isStroke = (paint: number) => paint === OPS.stroke || paint === OPS.closeStroke;
  const painted = (isWanted: (paint: number) => boolean) =>
    paths.flatMap(([paint, [path]]) => (path && isWanted(paint) ? contoursOf(path, Math.abs(scale)) : []));
  return readPainted(
    painted(isStroke),
    painted((paint) => !isStroke(paint) && paint !== OPS.endPath),
  );
}
