import { token } from "../ui/theme";
import { boxPath, type Shape } from "./shapes";

/** Paints in the context's font, and in the theme's colours. */
export function paint(context: CanvasRenderingContext2D, shapes: Shape[]): void {
  const colours: Record<string, string> = {};
  const colourOf = (name: string) => (colours[name] ??= token(name));
  for (const shape of shapes) {
    context.save();
    if ("within" in shape) {
      context.clip(new Path2D(boxPath(shape.within)));
      paint(context, shape.outlines);
    } else if ("text" in shape) {
      context.translate(shape.x, shape.y);
      if (shape.turned) context.rotate(-Math.PI / 2);
      context.textAlign = shape.align === "middle" ? "center" : shape.align;
      context.textBaseline = "middle";
      context.fillStyle = colourOf(shape.colour);
      context.fillText(shape.text, 0, 0);
    } else {
      const { x, y, size } = shape.place ?? { x: 0, y: 0, size: 1 };
      const path = new Path2D(shape.path);
      context.transform(size, 0, 0, size, x, y);
      if (shape.fill) {
        context.fillStyle = colourOf(shape.fill);
        context.fill(path);
      }
      context.strokeStyle = colourOf(shape.stroke);
      context.lineWidth = shape.width / size;
      context.lineJoin = "round";
      context.setLineDash(shape.dash ?? []);
      context.stroke(path);
    }
    context.restore();
  }
}
